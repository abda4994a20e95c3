package org.surveynet.internal.report;

import java.util.stream.Stream;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.text.Catalogue;
import org.surveynet.internal.text.Message;

/** The fixed values of fields and of the summary, such as a verdict or a role, as messages. */
final class Terms {
  private Terms() {}

  /** A value that the catalogue does not know stands for itself. */
  static Message of(String value) {
    return Kinds.named(value)
        .map(Kind::label)
        .or(
            () ->
                Stream.of("word." + value.replace(' ', '_').replace('-', '_'), "figure." + value)
                    .filter(Catalogue.ENGLISH::has)
                    .findFirst()
                    .map(Message::of))
        .orElse(Message.verbatim(value));
  }
}
