<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>dropped</Name>
    <UserStyle>
      <FeatureTypeStyle>
        <Rule>
          <Title>Dropped side</Title>
          <LineSymbolizer><Stroke><CssParameter name="stroke">#aaaaaa</CssParameter><CssParameter name="stroke-width">0.8</CssParameter><CssParameter name="stroke-dasharray">6 3</CssParameter></Stroke></LineSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
