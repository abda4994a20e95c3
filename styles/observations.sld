<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>observations</Name>
    <UserStyle>
      <FeatureTypeStyle>
        <Rule>
          <Title>Disabled or skipped</Title>
          <ogc:Filter><ogc:Or><ogc:PropertyIsEqualTo><ogc:PropertyName>flag</ogc:PropertyName><ogc:Literal>disabled</ogc:Literal></ogc:PropertyIsEqualTo><ogc:PropertyIsEqualTo><ogc:PropertyName>flag</ogc:PropertyName><ogc:Literal>skipped</ogc:Literal></ogc:PropertyIsEqualTo></ogc:Or></ogc:Filter>
          <LineSymbolizer><Stroke><CssParameter name="stroke">#999999</CssParameter><CssParameter name="stroke-width">1.4</CssParameter><CssParameter name="stroke-dasharray">2 3</CssParameter></Stroke></LineSymbolizer>
        </Rule>
        <Rule>
          <Title>Other suspects</Title>
          <ogc:Filter><ogc:PropertyIsGreaterThanOrEqualTo><ogc:PropertyName>rank</ogc:PropertyName><ogc:Literal>2</ogc:Literal></ogc:PropertyIsGreaterThanOrEqualTo></ogc:Filter>
          <LineSymbolizer><Stroke><CssParameter name="stroke">#e7298a</CssParameter><CssParameter name="stroke-width">2.9</CssParameter><CssParameter name="stroke-dasharray">2 3</CssParameter></Stroke></LineSymbolizer>
        </Rule>
        <Rule>
          <Title>Downweighted</Title>
          <ogc:Filter><ogc:PropertyIsEqualTo><ogc:PropertyName>flag</ogc:PropertyName><ogc:Literal>downweighted</ogc:Literal></ogc:PropertyIsEqualTo></ogc:Filter>
          <LineSymbolizer><Stroke><CssParameter name="stroke">#e66101</CssParameter><CssParameter name="stroke-width">3.6</CssParameter><CssParameter name="stroke-dasharray">6 3</CssParameter></Stroke></LineSymbolizer>
        </Rule>
        <Rule>
          <Title>Most likely blunder</Title>
          <ogc:Filter><ogc:PropertyIsEqualTo><ogc:PropertyName>rank</ogc:PropertyName><ogc:Literal>1</ogc:Literal></ogc:PropertyIsEqualTo></ogc:Filter>
          <LineSymbolizer><Stroke><CssParameter name="stroke">#e7298a</CssParameter><CssParameter name="stroke-width">6.4</CssParameter></Stroke></LineSymbolizer>
        </Rule>
        <Rule>
          <Title>Rejected</Title>
          <ogc:Filter><ogc:PropertyIsEqualTo><ogc:PropertyName>flag</ogc:PropertyName><ogc:Literal>rejected</ogc:Literal></ogc:PropertyIsEqualTo></ogc:Filter>
          <LineSymbolizer><Stroke><CssParameter name="stroke">#000000</CssParameter><CssParameter name="stroke-width">4.6</CssParameter><CssParameter name="stroke-dasharray">6 3</CssParameter></Stroke></LineSymbolizer>
        </Rule>
        <Rule>
          <Title>Blunder</Title>
          <ogc:Filter><ogc:Or><ogc:PropertyIsEqualTo><ogc:PropertyName>rank</ogc:PropertyName><ogc:Literal>1</ogc:Literal></ogc:PropertyIsEqualTo><ogc:PropertyIsEqualTo><ogc:PropertyName>flag</ogc:PropertyName><ogc:Literal>rejected</ogc:Literal></ogc:PropertyIsEqualTo></ogc:Or></ogc:Filter>
          <TextSymbolizer><Label><ogc:PropertyName>flag</ogc:PropertyName></Label><Font><CssParameter name="font-family">SansSerif</CssParameter><CssParameter name="font-size">12</CssParameter><CssParameter name="font-weight">bold</CssParameter></Font><LabelPlacement><LinePlacement/></LabelPlacement><Halo><Radius>2</Radius></Halo><Fill><CssParameter name="fill">#b0005f</CssParameter></Fill></TextSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
