<set unique="True"><tiles><tile name="a" symmetry="I"/></tiles><neighbors><neighbor left="a" right="a"/><neighbor left="a 1" right="a 1"/></neighbors></set>
