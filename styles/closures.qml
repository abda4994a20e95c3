<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="1">
  <renderer-v2 type="RuleRenderer" symbollevels="0">
    <rules key="root">
      <rule key="rule0" symbol="0" label="Fails" filter="&quot;verdict&quot; = 'fail'"/>
      <rule key="rule1" symbol="1" label="Passes" filter="&quot;verdict&quot; = 'pass'"/>
    </rules>
    <symbols>
      <symbol name="0" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="1">
          <Option type="Map">
            <Option type="QString" name="line_color" value="215,25,28,255"/>
            <Option type="QString" name="line_width" value="0.8"/>
            <Option type="QString" name="line_style" value="solid"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="0">
          <Option type="Map">
            <Option type="QString" name="line_color" value="138,166,191,255"/>
            <Option type="QString" name="line_width" value="0.25"/>
            <Option type="QString" name="line_style" value="solid"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="rule-based">
    <rules key="labels">
      <rule key="{499193e0-4554-5c53-9506-5f55ebc8d29b}" description="Failing" filter="&quot;verdict&quot; = 'fail'">
        <settings calloutType="simple">
          <text-style fieldName="&quot;kind&quot; || ' ' || format_number(&quot;misclosure&quot;, 1, 'en') || replace(' ' || &quot;unit&quot;, ' arcsec', '″')" isExpression="1" fontFamily="Sans Serif" fontSize="8" fontSizeUnit="Point" fontWeight="50" forcedBold="0" textColor="165,15,21,255" textOpacity="1" multilineHeight="1">
            <text-buffer bufferDraw="1" bufferSize="0.8" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="1" bufferJoinStyle="128"/>
          </text-style>
          <text-format/>
          <placement placement="4" placementFlags="9" dist="0.6" overrunDistance="0" overrunDistanceUnit="MM" lineAnchorPercent="0.5" lineAnchorType="0" layerType="LineGeometry" distUnits="MM" priority="6"/>
          <rendering drawLabels="1" obstacle="0" obstacleFactor="1" displayAll="0" minFeatureSize="0" upsidedownLabels="0" zIndex="6"/>
        </settings>
      </rule>
    </rules>
  </labeling>
</qgis>
