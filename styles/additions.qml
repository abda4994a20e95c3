<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="1">
  <renderer-v2 type="RuleRenderer" symbollevels="0">
    <rules key="root">
      <rule key="rule0" symbol="0" label="Side worth adding"/>
    </rules>
    <symbols>
      <symbol name="0" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="0">
          <Option type="Map">
            <Option type="QString" name="line_color" value="230,97,1,255"/>
            <Option type="QString" name="line_width" value="0.9"/>
            <Option type="QString" name="line_style" value="dash"/>
            <Option type="QString" name="capstyle" value="flat"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="rule-based">
    <rules key="labels">
      <rule key="{7243a182-e21d-5f72-b643-b079c77c89f5}" description="Rank and gain">
        <settings calloutType="simple">
          <text-style fieldName="&quot;rank&quot; || ': +' || format_number(&quot;gain&quot;, 0, 'en') || ' %' " isExpression="1" fontFamily="Sans Serif" fontSize="9" fontSizeUnit="Point" fontWeight="75" forcedBold="1" textColor="179,71,0,255" textOpacity="1" multilineHeight="1">
            <text-buffer bufferDraw="1" bufferSize="0.8" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="1" bufferJoinStyle="128"/>
          </text-style>
          <text-format/>
          <placement placement="2" placementFlags="10" dist="1.8" overrunDistance="20" overrunDistanceUnit="MM" lineAnchorPercent="0.5" lineAnchorType="0" layerType="LineGeometry" distUnits="MM" priority="9"/>
          <rendering drawLabels="1" obstacle="0" obstacleFactor="1" displayAll="0" minFeatureSize="0" upsidedownLabels="0" zIndex="9"/>
        </settings>
      </rule>
    </rules>
  </labeling>
</qgis>
