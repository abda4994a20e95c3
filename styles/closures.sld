<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>closures</Name>
    <UserStyle>
      <FeatureTypeStyle>
        <Rule>
          <Title>Passes</Title>
          <ogc:Filter><ogc:PropertyIsEqualTo><ogc:PropertyName>verdict</ogc:PropertyName><ogc:Literal>pass</ogc:Literal></ogc:PropertyIsEqualTo></ogc:Filter>
          <LineSymbolizer><Stroke><CssParameter name="stroke">#8aa6bf</CssParameter><CssParameter name="stroke-width">0.9</CssParameter></Stroke></LineSymbolizer>
        </Rule>
        <Rule>
          <Title>Fails</Title>
          <ogc:Filter><ogc:PropertyIsEqualTo><ogc:PropertyName>verdict</ogc:PropertyName><ogc:Literal>fail</ogc:Literal></ogc:PropertyIsEqualTo></ogc:Filter>
          <LineSymbolizer><Stroke><CssParameter name="stroke">#d7191c</CssParameter><CssParameter name="stroke-width">2.9</CssParameter></Stroke></LineSymbolizer>
        </Rule>
        <Rule>
          <Title>Failing</Title>
          <ogc:Filter><ogc:PropertyIsEqualTo><ogc:PropertyName>verdict</ogc:PropertyName><ogc:Literal>fail</ogc:Literal></ogc:PropertyIsEqualTo></ogc:Filter>
          <TextSymbolizer><Label><ogc:PropertyName>kind</ogc:PropertyName></Label><Font><CssParameter name="font-family">SansSerif</CssParameter><CssParameter name="font-size">10</CssParameter></Font><LabelPlacement><LinePlacement/></LabelPlacement><Halo><Radius>2</Radius></Halo><Fill><CssParameter name="fill">#a50f15</CssParameter></Fill></TextSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
