<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <!-- The project has no domain to put in reverse. -->
  <id>local.meterdesk.MeterDesk</id>
  <name>MeterDesk</name>
  <summary>Configure and monitor Modbus instruments</summary>
  <summary xml:lang="zh-CN">配置和监控 Modbus 仪表</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>MeterDesk reads, sets and logs Modbus instruments by name and unit, over serial lines and networks. A value
      that could not be read is shown and logged as missing, with the reason. Every write is checked first and read
      back afterwards. Its demo needs no hardware.</p>
    <p xml:lang="zh-CN">MeterDesk 通过串口或网络，按名称和单位读取、设置和记录 Modbus 仪表。读不到的数值会显示并记录为缺失，同时注明原因。每次写入都先检查、后回读。演示无需硬件。</p>
  </description>
  <launchable type="desktop-id">meterdesk.desktop</launchable>
  <provides>
    <binary>meterdesk</binary>
    <binary>meterdesk-cli</binary>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
