<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="1">
  <renderer-v2 type="RuleRenderer" symbollevels="0">
    <rules key="root">
      <rule key="rule0" symbol="0" label="Most likely blunder" filter='"rank" = 1'/>
      <rule key="rule1" symbol="1" label="Other suspects" filter='"rank" &gt;= 2'/>
      <rule key="rule2" symbol="2" label="Rejected" filter="&quot;flag&quot; = 'rejected'"/>
      <rule key="rule3" symbol="3" label="Downweighted" filter="&quot;flag&quot; = 'downweighted'"/>
      <rule key="rule4" symbol="4" label="Disabled or skipped" filter="&quot;flag&quot; = 'disabled' OR &quot;flag&quot; = 'skipped'"/>
      <rule key="rule5" symbol="5" label="Unchecked" filter="&quot;flag&quot; = 'unchecked'" checkstate="0"/>
      <rule key="rule6" symbol="6" label="Sound" filter='"flag" IS NULL' checkstate="0"/>
    </rules>
    <symbols>
      <symbol name="0" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="2">
          <Option type="Map">
            <Option type="QString" name="line_color" value="231,41,138,255"/>
            <Option type="QString" name="line_width" value="1.8"/>
            <Option type="QString" name="line_style" value="solid"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="1">
          <Option type="Map">
            <Option type="QString" name="line_color" value="231,41,138,255"/>
            <Option type="QString" name="line_width" value="0.8"/>
            <Option type="QString" name="line_style" value="dot"/>
            <Option type="QString" name="capstyle" value="flat"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="2" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="2">
          <Option type="Map">
            <Option type="QString" name="line_color" value="0,0,0,255"/>
            <Option type="QString" name="line_width" value="1.3"/>
            <Option type="QString" name="line_style" value="dash"/>
            <Option type="QString" name="capstyle" value="flat"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="3" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="1">
          <Option type="Map">
            <Option type="QString" name="line_color" value="230,97,1,255"/>
            <Option type="QString" name="line_width" value="1"/>
            <Option type="QString" name="line_style" value="dash"/>
            <Option type="QString" name="capstyle" value="flat"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="4" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="0">
          <Option type="Map">
            <Option type="QString" name="line_color" value="153,153,153,255"/>
            <Option type="QString" name="line_width" value="0.4"/>
            <Option type="QString" name="line_style" value="dot"/>
            <Option type="QString" name="capstyle" value="flat"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="5" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="0">
          <Option type="Map">
            <Option type="QString" name="line_color" value="230,97,1,255"/>
            <Option type="QString" name="line_width" value="0.4"/>
            <Option type="QString" name="line_style" value="dot"/>
            <Option type="QString" name="capstyle" value="flat"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="6" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="0">
          <Option type="Map">
            <Option type="QString" name="line_color" value="187,187,187,255"/>
            <Option type="QString" name="line_width" value="0.2"/>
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
      <rule key="{a053e9dd-9abd-5d70-ae12-8baed945adb6}" description="Blunder" filter="&quot;rank&quot; = 1 OR &quot;flag&quot; = 'rejected'">
        <settings calloutType="simple">
          <text-style fieldName="&quot;flag&quot; || ', w = ' || format_number(&quot;w&quot;, 1, 'en')" isExpression="1" fontFamily="Sans Serif" fontSize="9" fontSizeUnit="Point" fontWeight="75" forcedBold="1" textColor="176,0,95,255" textOpacity="1" multilineHeight="1">
            <text-buffer bufferDraw="1" bufferSize="0.8" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="1" bufferJoinStyle="128"/>
          </text-style>
          <text-format/>
          <placement placement="2" placementFlags="14" dist="1.8" overrunDistance="20" overrunDistanceUnit="MM" lineAnchorPercent="0.5" lineAnchorType="0" layerType="LineGeometry" distUnits="MM" priority="10"/>
          <rendering drawLabels="1" obstacle="0" obstacleFactor="1" displayAll="1" minFeatureSize="0" upsidedownLabels="0" zIndex="10"/>
        </settings>
      </rule>
    </rules>
  </labeling>
</qgis>
