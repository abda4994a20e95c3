<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="1">
  <renderer-v2 type="RuleRenderer" symbollevels="0">
    <rules key="root">
      <rule key="rule0" symbol="0" label="Error ellipse (magnified)"/>
    </rules>
    <symbols>
      <symbol name="0" type="fill" alpha="1" clip_to_extent="1">
        <layer class="SimpleFill" enabled="1" pass="0">
          <Option type="Map">
            <Option type="QString" name="color" value="242,142,43,80"/>
            <Option type="QString" name="outline_color" value="179,88,6,255"/>
            <Option type="QString" name="outline_width" value="0.22"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="rule-based">
    <rules key="labels">
      <rule key="{8a76a2ed-ae4a-5d9d-b338-9a0b04b94f0c}" description="Scale">
        <settings calloutType="simple">
          <text-style fieldName='"note"' isExpression="1" fontFamily="Sans Serif" fontSize="9" fontSizeUnit="Point" fontWeight="75" forcedBold="1" textColor="179,88,6,255" textOpacity="1" multilineHeight="1">
            <text-buffer bufferDraw="1" bufferSize="0.8" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="1" bufferJoinStyle="128"/>
          </text-style>
          <text-format/>
          <placement placement="8" polygonPlacementFlags="1" dist="3" layerType="PolygonGeometry" distUnits="MM" priority="10"/>
          <rendering drawLabels="1" obstacle="0" obstacleFactor="1" displayAll="1" minFeatureSize="0" upsidedownLabels="0" zIndex="10"/>
        </settings>
      </rule>
    </rules>
  </labeling>
</qgis>
