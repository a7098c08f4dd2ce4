<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-noodler-material">
    <comment>Noodler material</comment>
    <sub-class-of type="application/json"/>
    <icon name="noodler"/>
    <glob pattern="*.noodle"/>
  </mime-type>
  <mime-type type="application/x-noodler-effect">
    <comment>Noodler particle effect</comment>
    <sub-class-of type="application/json"/>
    <icon name="noodler"/>
    <glob pattern="*.effect"/>
  </mime-type>
</mime-info>
