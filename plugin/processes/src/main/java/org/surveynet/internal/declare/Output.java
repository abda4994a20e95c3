package org.surveynet.internal.declare;

import java.util.Map;
import org.geotools.api.data.Parameter;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.util.SimpleInternationalString;
import org.surveynet.internal.text.Message;

/** One layer that a process can return. The widget is as for parameters. */
public record Output(String key, String widget) {
  public Message title() {
    return Message.of("layer." + key);
  }

  Parameter<SimpleFeatureCollection> toParameter() {
    return new Parameter<>(
        key,
        SimpleFeatureCollection.class,
        new SimpleInternationalString(Run.WORDING.say(title())),
        new SimpleInternationalString(Run.WORDING.say(title())),
        false,
        0,
        1,
        null,
        Map.of(Param.WIDGET, widget));
  }
}
