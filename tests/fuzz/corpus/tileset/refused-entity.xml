<!DOCTYPE set [<!ENTITY a "moss">]><set><tiles><tile name="&a;"/></tiles></set>
