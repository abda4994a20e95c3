package org.surveynet.internal.declare;

import org.surveynet.internal.text.Message;

/** One layer that a process can return. The widget is as for parameters. */
public record Output(String key, String widget) {
  public Message title() {
    return Message.of("layer." + key);
  }
}
