<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-poppush">
    <comment>PopPush instance</comment>
    <sub-class-of type="application/json"/>
    <icon name="poppush"/>
    <glob pattern="*.poppush"/>
  </mime-type>
</mime-info>
