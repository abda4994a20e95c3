<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="1">
  <renderer-v2 type="RuleRenderer" symbollevels="0">
    <rules key="root">
      <rule key="rule0" symbol="0" label="Weakest side" filter="&quot;flag&quot; = 'weakest'"/>
      <rule key="rule1" symbol="1" label="Fails" filter="&quot;verdict&quot; = 'fail'"/>
      <rule key="rule2" symbol="2" label="Worse than 1:20,000" filter='"rel_n" &lt; 20000'/>
      <rule key="rule3" symbol="3" label="1:20,000 to 1:50,000" filter='"rel_n" &gt;= 20000 AND "rel_n" &lt; 50000'/>
      <rule key="rule4" symbol="4" label="1:50,000 to 1:100,000" filter='"rel_n" &gt;= 50000 AND "rel_n" &lt; 100000'/>
      <rule key="rule5" symbol="5" label="1:100,000 or better" filter='"rel_n" &gt;= 100000'/>
      <rule key="rule6" symbol="6" label="Not assessed" filter='"rel_n" IS NULL'/>
    </rules>
    <symbols>
      <symbol name="0" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="0">
          <Option type="Map">
            <Option type="QString" name="line_color" value="255,217,47,255"/>
            <Option type="QString" name="line_width" value="3.2"/>
            <Option type="QString" name="line_style" value="solid"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="1">
          <Option type="Map">
            <Option type="QString" name="line_color" value="251,106,90,255"/>
            <Option type="QString" name="line_width" value="1.9"/>
            <Option type="QString" name="line_style" value="solid"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="2" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="2">
          <Option type="Map">
            <Option type="QString" name="line_color" value="68,1,84,255"/>
            <Option type="QString" name="line_width" value="0.8"/>
            <Option type="QString" name="line_style" value="solid"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="3" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="2">
          <Option type="Map">
            <Option type="QString" name="line_color" value="49,104,142,255"/>
            <Option type="QString" name="line_width" value="0.6"/>
            <Option type="QString" name="line_style" value="solid"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="4" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="2">
          <Option type="Map">
            <Option type="QString" name="line_color" value="33,165,133,255"/>
            <Option type="QString" name="line_width" value="0.5"/>
            <Option type="QString" name="line_style" value="solid"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="5" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="2">
          <Option type="Map">
            <Option type="QString" name="line_color" value="144,215,67,255"/>
            <Option type="QString" name="line_width" value="0.45"/>
            <Option type="QString" name="line_style" value="solid"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="6" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="2">
          <Option type="Map">
            <Option type="QString" name="line_color" value="136,136,136,255"/>
            <Option type="QString" name="line_width" value="0.3"/>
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
      <rule key="{191ac626-7bdc-5a8a-bca0-6cd7c699873b}" description="Weakest" filter="&quot;flag&quot; = 'weakest'">
        <settings calloutType="simple">
          <text-style fieldName="with_variable('unit', 10 ^ max(0, floor(log10(&quot;rel_n&quot;)) - 2), '1:' || format_number(floor(&quot;rel_n&quot; / @unit) * @unit, 0, 'en'))" isExpression="1" fontFamily="Sans Serif" fontSize="9" fontSizeUnit="Point" fontWeight="75" forcedBold="1" textColor="68,1,84,255" textOpacity="1" multilineHeight="1">
            <text-buffer bufferDraw="1" bufferSize="0.8" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="1" bufferJoinStyle="128"/>
          </text-style>
          <text-format/>
          <placement placement="2" placementFlags="14" dist="1.8" overrunDistance="20" overrunDistanceUnit="MM" lineAnchorPercent="0.5" lineAnchorType="0" layerType="LineGeometry" distUnits="MM" priority="10"/>
          <rendering drawLabels="1" obstacle="0" obstacleFactor="1" displayAll="1" minFeatureSize="0" upsidedownLabels="0" zIndex="10"/>
        </settings>
      </rule>
      <rule key="{499193e0-4554-5c53-9506-5f55ebc8d29b}" description="Failing" filter="&quot;flag&quot; IS NULL AND &quot;verdict&quot; = 'fail'">
        <settings calloutType="simple">
          <text-style fieldName="with_variable('unit', 10 ^ max(0, floor(log10(&quot;rel_n&quot;)) - 2), '1:' || format_number(floor(&quot;rel_n&quot; / @unit) * @unit, 0, 'en'))" isExpression="1" fontFamily="Sans Serif" fontSize="8" fontSizeUnit="Point" fontWeight="75" forcedBold="1" textColor="165,15,21,255" textOpacity="1" multilineHeight="1">
            <text-buffer bufferDraw="1" bufferSize="0.8" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="1" bufferJoinStyle="128"/>
          </text-style>
          <text-format/>
          <placement placement="2" placementFlags="14" dist="1.8" overrunDistance="20" overrunDistanceUnit="MM" lineAnchorPercent="0.5" lineAnchorType="0" layerType="LineGeometry" distUnits="MM" priority="7"/>
          <rendering drawLabels="1" obstacle="0" obstacleFactor="1" displayAll="0" minFeatureSize="0" upsidedownLabels="0" zIndex="7"/>
        </settings>
      </rule>
      <rule key="{e62c6699-9ab5-56d2-b722-a7aa7501d871}" description="Others" filter="&quot;flag&quot; IS NULL AND &quot;verdict&quot; IS NOT 'fail'">
        <settings calloutType="simple">
          <text-style fieldName="with_variable('unit', 10 ^ max(0, floor(log10(&quot;rel_n&quot;)) - 2), '1:' || format_number(floor(&quot;rel_n&quot; / @unit) * @unit, 0, 'en'))" isExpression="1" fontFamily="Sans Serif" fontSize="7" fontSizeUnit="Point" fontWeight="50" forcedBold="0" textColor="68,68,68,255" textOpacity="1" multilineHeight="1">
            <text-buffer bufferDraw="1" bufferSize="0.8" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="1" bufferJoinStyle="128"/>
          </text-style>
          <text-format/>
          <placement placement="2" placementFlags="9" dist="0.6" overrunDistance="0" overrunDistanceUnit="MM" lineAnchorPercent="0.5" lineAnchorType="0" layerType="LineGeometry" distUnits="MM" priority="2"/>
          <rendering drawLabels="1" obstacle="0" obstacleFactor="1" displayAll="0" minFeatureSize="26" upsidedownLabels="0" zIndex="2"/>
        </settings>
      </rule>
    </rules>
  </labeling>
</qgis>
