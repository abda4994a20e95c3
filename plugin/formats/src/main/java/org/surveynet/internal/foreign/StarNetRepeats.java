package org.surveynet.internal.foreign;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.records.ObservationRecord;
import org.surveynet.internal.text.Message;

/**
 * STAR*NET takes each line as an observation, so repeated lines are not meaned. Only a set, or a
 * station's other lines, with readings on face 2 is left to the field book.
 */
final class StarNetRepeats {
  private StarNetRepeats() {}

  static void mark(List<ObservationRecord> rows, StarNetJob job) {
    Map<List<Object>, List<ObservationRecord>> setups =
        rows.stream()
            .filter(row -> row.kind.usesPlane())
            .collect(
                Collectors.groupingBy(
                    row -> List.of(row.station, row.setup),
                    LinkedHashMap::new,
                    Collectors.toList()));
    boolean faces = false;
    for (List<ObservationRecord> setup : setups.values()) {
      if (hasFaceTwo(setup)) {
        faces = true;
      } else {
        setup.forEach(row -> row.setFigure("as_is", 1));
      }
    }
    if (faces) {
      job.source.progress().note(Message.of("starnet.faces", job.records.line(1).file()));
    }
  }

  private static boolean hasFaceTwo(List<ObservationRecord> setup) {
    Map<String, Double> first = new HashMap<>();
    for (ObservationRecord row : setup) {
      double value = row.value.amount();
      if ((row.kind.equals(Kinds.ZENITH) && Math.sin(value) < 0)
          || (row.kind.equals(Kinds.DIRECTION)
              && (row.face == 2
                  || Math.cos(value - first.computeIfAbsent(row.target, target -> value))
                      < -0.999))) {
        return true;
      }
    }
    return false;
  }
}
