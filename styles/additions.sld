<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>additions</Name>
    <UserStyle>
      <FeatureTypeStyle>
        <Rule>
          <Title>Side worth adding</Title>
          <LineSymbolizer><Stroke><CssParameter name="stroke">#e66101</CssParameter><CssParameter name="stroke-width">3.2</CssParameter><CssParameter name="stroke-dasharray">6 3</CssParameter></Stroke></LineSymbolizer>
        </Rule>
        <Rule>
          <Title>Rank and gain</Title>
          <TextSymbolizer><Label><ogc:PropertyName>rank</ogc:PropertyName></Label><Font><CssParameter name="font-family">SansSerif</CssParameter><CssParameter name="font-size">12</CssParameter><CssParameter name="font-weight">bold</CssParameter></Font><LabelPlacement><LinePlacement/></LabelPlacement><Halo><Radius>2</Radius></Halo><Fill><CssParameter name="fill">#b34700</CssParameter></Fill></TextSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
