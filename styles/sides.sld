<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>sides</Name>
    <UserStyle>
      <FeatureTypeStyle>
        <Rule>
          <Title>Weakest side</Title>
          <ogc:Filter><ogc:PropertyIsEqualTo><ogc:PropertyName>flag</ogc:PropertyName><ogc:Literal>weakest</ogc:Literal></ogc:PropertyIsEqualTo></ogc:Filter>
          <LineSymbolizer><Stroke><CssParameter name="stroke">#ffd92f</CssParameter><CssParameter name="stroke-width">11.4</CssParameter></Stroke></LineSymbolizer>
        </Rule>
        <Rule>
          <Title>Fails</Title>
          <ogc:Filter><ogc:PropertyIsEqualTo><ogc:PropertyName>verdict</ogc:PropertyName><ogc:Literal>fail</ogc:Literal></ogc:PropertyIsEqualTo></ogc:Filter>
          <LineSymbolizer><Stroke><CssParameter name="stroke">#fb6a5a</CssParameter><CssParameter name="stroke-width">6.8</CssParameter></Stroke></LineSymbolizer>
        </Rule>
        <Rule>
          <Title>Worse than 1:20,000</Title>
          <ogc:Filter><ogc:PropertyIsLessThan><ogc:PropertyName>rel_n</ogc:PropertyName><ogc:Literal>20000</ogc:Literal></ogc:PropertyIsLessThan></ogc:Filter>
          <LineSymbolizer><Stroke><CssParameter name="stroke">#440154</CssParameter><CssParameter name="stroke-width">2.9</CssParameter></Stroke></LineSymbolizer>
        </Rule>
        <Rule>
          <Title>1:20,000 to 1:50,000</Title>
          <ogc:Filter><ogc:And><ogc:PropertyIsGreaterThanOrEqualTo><ogc:PropertyName>rel_n</ogc:PropertyName><ogc:Literal>20000</ogc:Literal></ogc:PropertyIsGreaterThanOrEqualTo><ogc:PropertyIsLessThan><ogc:PropertyName>rel_n</ogc:PropertyName><ogc:Literal>50000</ogc:Literal></ogc:PropertyIsLessThan></ogc:And></ogc:Filter>
          <LineSymbolizer><Stroke><CssParameter name="stroke">#31688e</CssParameter><CssParameter name="stroke-width">2.1</CssParameter></Stroke></LineSymbolizer>
        </Rule>
        <Rule>
          <Title>1:50,000 to 1:100,000</Title>
          <ogc:Filter><ogc:And><ogc:PropertyIsGreaterThanOrEqualTo><ogc:PropertyName>rel_n</ogc:PropertyName><ogc:Literal>50000</ogc:Literal></ogc:PropertyIsGreaterThanOrEqualTo><ogc:PropertyIsLessThan><ogc:PropertyName>rel_n</ogc:PropertyName><ogc:Literal>100000</ogc:Literal></ogc:PropertyIsLessThan></ogc:And></ogc:Filter>
          <LineSymbolizer><Stroke><CssParameter name="stroke">#21a585</CssParameter><CssParameter name="stroke-width">1.8</CssParameter></Stroke></LineSymbolizer>
        </Rule>
        <Rule>
          <Title>1:100,000 or better</Title>
          <ogc:Filter><ogc:PropertyIsGreaterThanOrEqualTo><ogc:PropertyName>rel_n</ogc:PropertyName><ogc:Literal>100000</ogc:Literal></ogc:PropertyIsGreaterThanOrEqualTo></ogc:Filter>
          <LineSymbolizer><Stroke><CssParameter name="stroke">#90d743</CssParameter><CssParameter name="stroke-width">1.6</CssParameter></Stroke></LineSymbolizer>
        </Rule>
        <Rule>
          <Title>Not assessed</Title>
          <ogc:Filter><ogc:PropertyIsNull><ogc:PropertyName>rel_n</ogc:PropertyName></ogc:PropertyIsNull></ogc:Filter>
          <LineSymbolizer><Stroke><CssParameter name="stroke">#888888</CssParameter><CssParameter name="stroke-width">1.1</CssParameter><CssParameter name="stroke-dasharray">6 3</CssParameter></Stroke></LineSymbolizer>
        </Rule>
        <Rule>
          <Title>Weakest</Title>
          <ogc:Filter><ogc:PropertyIsEqualTo><ogc:PropertyName>flag</ogc:PropertyName><ogc:Literal>weakest</ogc:Literal></ogc:PropertyIsEqualTo></ogc:Filter>
          <TextSymbolizer><Label>1:<ogc:Function name="numberFormat"><ogc:Literal>#,###</ogc:Literal><ogc:PropertyName>rel_n</ogc:PropertyName></ogc:Function></Label><Font><CssParameter name="font-family">SansSerif</CssParameter><CssParameter name="font-size">12</CssParameter><CssParameter name="font-weight">bold</CssParameter></Font><LabelPlacement><LinePlacement/></LabelPlacement><Halo><Radius>2</Radius></Halo><Fill><CssParameter name="fill">#440154</CssParameter></Fill></TextSymbolizer>
        </Rule>
        <Rule>
          <Title>Failing</Title>
          <ogc:Filter><ogc:And><ogc:PropertyIsNull><ogc:PropertyName>flag</ogc:PropertyName></ogc:PropertyIsNull><ogc:PropertyIsEqualTo><ogc:PropertyName>verdict</ogc:PropertyName><ogc:Literal>fail</ogc:Literal></ogc:PropertyIsEqualTo></ogc:And></ogc:Filter>
          <TextSymbolizer><Label>1:<ogc:Function name="numberFormat"><ogc:Literal>#,###</ogc:Literal><ogc:PropertyName>rel_n</ogc:PropertyName></ogc:Function></Label><Font><CssParameter name="font-family">SansSerif</CssParameter><CssParameter name="font-size">10</CssParameter><CssParameter name="font-weight">bold</CssParameter></Font><LabelPlacement><LinePlacement/></LabelPlacement><Halo><Radius>2</Radius></Halo><Fill><CssParameter name="fill">#a50f15</CssParameter></Fill></TextSymbolizer>
        </Rule>
        <Rule>
          <Title>Others</Title>
          <ogc:Filter><ogc:PropertyIsNull><ogc:PropertyName>flag</ogc:PropertyName></ogc:PropertyIsNull></ogc:Filter>
          <TextSymbolizer><Label>1:<ogc:Function name="numberFormat"><ogc:Literal>#,###</ogc:Literal><ogc:PropertyName>rel_n</ogc:PropertyName></ogc:Function></Label><Font><CssParameter name="font-family">SansSerif</CssParameter><CssParameter name="font-size">9</CssParameter></Font><LabelPlacement><LinePlacement/></LabelPlacement><Halo><Radius>2</Radius></Halo><Fill><CssParameter name="fill">#444444</CssParameter></Fill></TextSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
