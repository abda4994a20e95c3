package org.surveynet.internal.input;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.surveynet.internal.fieldbook.FieldBook;
import org.surveynet.internal.fieldbook.Reading;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/** Finds the heights of instrument and target that no tripod or pole has. */
public final class HeightLimit {
  /** Metres. A slip of the decimal point puts the usual heights beyond it. */
  private static final double LIMIT = 10;

  private final Set<Message> places = new LinkedHashSet<>();

  /** Warns of those in a field book. */
  public static void review(FieldBook book, Progress progress) {
    HeightLimit limit = new HeightLimit();
    for (Reading r : book.readings()) {
      if (r.kind().usesHeight() && r.kind().usesPlane()) {
        limit.check("hi", r.sighting().setup().instrumentHeight(), r.line()::place);
        limit.check("ht", r.sighting().targetHeight(), r.line()::place);
      }
    }
    limit.tell(progress);
  }

  void check(String field, double metres, Supplier<Message> place) {
    if (Math.abs(metres) > LIMIT) {
      places.add(Message.of("book.height_at", field, Argument.number(metres, 3), place.get()));
    }
  }

  void tell(Progress progress) {
    if (!places.isEmpty()) {
      progress.warn(
          Message.of(
              "book.height_beyond", Argument.number(LIMIT, 0), Argument.list(List.copyOf(places))));
    }
  }
}
