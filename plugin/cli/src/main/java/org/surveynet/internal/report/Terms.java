package org.surveynet.internal.report;

import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.text.Catalogue;
import org.surveynet.internal.text.Message;

/** The fixed values of fields and of the summary, such as a verdict or a role, as messages. */
final class Terms {
  private Terms() {}

  /** A value that the catalogue does not know stands for itself. */
  static Message of(String value) {
    String key = "word." + value.replace(' ', '_').replace('-', '_');
    return Catalogue.ENGLISH.has(key)
        ? Message.of(key)
        : Kinds.named(value).map(Kind::label).orElse(Message.verbatim(value));
  }
}
