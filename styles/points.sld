<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>points</Name>
    <UserStyle>
      <FeatureTypeStyle>
        <Rule>
          <Title>Needs attention</Title>
          <ogc:Filter><ogc:Or><ogc:PropertyIsEqualTo><ogc:PropertyName>verdict</ogc:PropertyName><ogc:Literal>fail</ogc:Literal></ogc:PropertyIsEqualTo><ogc:Or><ogc:PropertyIsEqualTo><ogc:PropertyName>flag</ogc:PropertyName><ogc:Literal>suspect</ogc:Literal></ogc:PropertyIsEqualTo><ogc:PropertyIsEqualTo><ogc:PropertyName>flag</ogc:PropertyName><ogc:Literal>undetermined</ogc:Literal></ogc:PropertyIsEqualTo></ogc:Or></ogc:Or></ogc:Filter>
          <PointSymbolizer><Graphic><Mark><WellKnownName>circle</WellKnownName><Fill><CssParameter name="fill">#fb6a5a</CssParameter></Fill><Stroke><CssParameter name="stroke">#d7191c</CssParameter></Stroke></Mark><Size>16.4</Size></Graphic></PointSymbolizer>
        </Rule>
        <Rule>
          <Title>Fixed</Title>
          <ogc:Filter><ogc:PropertyIsEqualTo><ogc:PropertyName>role</ogc:PropertyName><ogc:Literal>fixed</ogc:Literal></ogc:PropertyIsEqualTo></ogc:Filter>
          <PointSymbolizer><Graphic><Mark><WellKnownName>triangle</WellKnownName><Fill><CssParameter name="fill">#222222</CssParameter></Fill><Stroke><CssParameter name="stroke">#222222</CssParameter></Stroke></Mark><Size>15.7</Size></Graphic></PointSymbolizer>
        </Rule>
        <Rule>
          <Title>Weighted</Title>
          <ogc:Filter><ogc:PropertyIsEqualTo><ogc:PropertyName>role</ogc:PropertyName><ogc:Literal>weighted</ogc:Literal></ogc:PropertyIsEqualTo></ogc:Filter>
          <PointSymbolizer><Graphic><Mark><WellKnownName>triangle</WellKnownName><Fill><CssParameter name="fill">#ffffff</CssParameter></Fill><Stroke><CssParameter name="stroke">#222222</CssParameter></Stroke></Mark><Size>15.7</Size></Graphic></PointSymbolizer>
        </Rule>
        <Rule>
          <Title>Datum</Title>
          <ogc:Filter><ogc:PropertyIsEqualTo><ogc:PropertyName>role</ogc:PropertyName><ogc:Literal>datum</ogc:Literal></ogc:PropertyIsEqualTo></ogc:Filter>
          <PointSymbolizer><Graphic><Mark><WellKnownName>circle</WellKnownName><Fill><CssParameter name="fill">#777777</CssParameter></Fill><Stroke><CssParameter name="stroke">#222222</CssParameter></Stroke></Mark><Size>6.8</Size></Graphic></PointSymbolizer>
        </Rule>
        <Rule>
          <Title>New</Title>
          <ogc:Filter><ogc:PropertyIsEqualTo><ogc:PropertyName>role</ogc:PropertyName><ogc:Literal>new</ogc:Literal></ogc:PropertyIsEqualTo></ogc:Filter>
          <PointSymbolizer><Graphic><Mark><WellKnownName>circle</WellKnownName><Fill><CssParameter name="fill">#ffffff</CssParameter></Fill><Stroke><CssParameter name="stroke">#222222</CssParameter></Stroke></Mark><Size>6.1</Size></Graphic></PointSymbolizer>
        </Rule>
        <Rule>
          <Title>Name</Title>
          <TextSymbolizer><Label><ogc:PropertyName>id</ogc:PropertyName></Label><Font><CssParameter name="font-family">SansSerif</CssParameter><CssParameter name="font-size">12</CssParameter><CssParameter name="font-weight">bold</CssParameter></Font><LabelPlacement><PointPlacement><Displacement><DisplacementX>6</DisplacementX><DisplacementY>6</DisplacementY></Displacement></PointPlacement></LabelPlacement><Halo><Radius>2</Radius></Halo><Fill><CssParameter name="fill">#111111</CssParameter></Fill></TextSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
