<?xml version="1.0" encoding="UTF-8"?>
<set size="8">
  <tiles>
    <tile name="moss" symmetry="X" weight="2.5"/>
    <tile name="path" symmetry="I"/>
    <tile name="bend" symmetry="L" weight="0.5"/>
    <tile name="fork" symmetry="T"/>
    <tile name="root" symmetry="\"/>
    <tile name="wall" symmetry="F"/>
  </tiles>
  <neighbors>
    <neighbor left="moss" right="moss"/>
    <neighbor left="moss" right="path"/>
    <neighbor left="path 1" right="path 1"/>
    <neighbor left="bend" right="path 1"/>
    <neighbor left="moss" right="bend"/>
    <neighbor left="fork" right="fork"/>
    <neighbor left="fork 1" right="path 1"/>
    <neighbor left="root" right="moss"/>
    <neighbor left="wall 5" right="wall 2"/>
  </neighbors>
  <subsets>
    <subset name="few"><tile name="moss"/><tile name="path"/></subset>
  </subsets>
</set>
