package org.surveynet.internal.declare;

import java.util.Map;
import org.geotools.api.data.Parameter;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.util.SimpleInternationalString;

/** One layer that a process can return. The widget is as for parameters. */
public record Output(String key, String widget, String title) {
  Parameter<SimpleFeatureCollection> toParameter() {
    return new Parameter<>(
        key,
        SimpleFeatureCollection.class,
        new SimpleInternationalString(title),
        new SimpleInternationalString(title),
        false,
        0,
        1,
        null,
        Map.of(Param.WIDGET, widget));
  }
}
