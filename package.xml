<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>DimChain</name>
  <version>0.1.0</version>
  <date>2026-12-20</date>
  <description>Dimension chains (tolerance stack-ups): pick a gap, and get the dimensions that make it, with a verdict that follows the model.</description>
  <maintainer email="maintainers@dimchain.invalid">DimChain maintainers</maintainer>
  <license file="LICENSE">LGPL-2.1-or-later</license>
  <url type="repository" branch="main">https://dimchain.invalid/dimchain</url>
  <icon>icons/dimchain.svg</icon>
  <freecadmin>0.20.0</freecadmin>
  <content>
    <workbench>
      <classname>DimChainWorkbench</classname>
      <subdirectory>./</subdirectory>
      <depend type="python">numpy</depend>
      <depend type="python">scipy</depend>
    </workbench>
  </content>
</package>
