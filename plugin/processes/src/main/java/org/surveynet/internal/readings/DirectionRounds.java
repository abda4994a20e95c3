package org.surveynet.internal.readings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.surveynet.internal.fieldbook.Rounds;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.output.ObservationRows;

/** Reduces the rounds of one set, on one face or two, to directions. */
final class DirectionRounds {

  private final Readings book;

  DirectionRounds(Readings book) {
    this.book = book;
  }

  void rounds(List<Integer> rows) {
    Rounds set =
        Rounds.of(
            rows.stream()
                .map(
                    row ->
                        new Rounds.Reading(
                            book.text("round", row),
                            book.text("target", row),
                            book.face[row],
                            book.cells("value").angle(row, book.unit)))
                .toList());
    Map<String, Map<String, Object>> byTarget = new HashMap<>();
    for (int k = 0; k < rows.size(); k++) {
      int row = rows.get(k);
      int count = set.rounds().getOrDefault(book.text("target", row), 1);
      Map<String, Object> o =
          byTarget.computeIfAbsent(
              book.text("target", row),
              target ->
                  book.observation(
                      "direction",
                      row,
                      set.directions().getOrDefault(target, 0.0),
                      count,
                      set.sdOfRound(),
                      set.sdOfRound() / Math.sqrt(count)));
      o.put("rounds", (double) count);
      o.put(
          "sd",
          ObservationRows.small(book.cells("sd").deviation(row, true, 0), true) / Math.sqrt(count));
      double fromFirst =
          Math.abs(
              Math.asin(
                  Math.sin(
                      book.cells("value").angle(row, book.unit)
                          - book.cells("value").angle(firstOfPointing(rows, row), book.unit))));
      double disagreement =
          Math.abs(set.collimation()[k]) > fromFirst ? Math.abs(set.collimation()[k]) : fromFirst;
      book.mark(
          row,
          disagreement > 2 * Readings.APART ? disagreement : set.residuals()[k],
          true,
          set.doubtful().get(k),
          o);
      book.collimation[row] = set.collimation()[k] / Angles.ARCSECOND;
    }
  }

  private int firstOfPointing(List<Integer> rows, int row) {
    return rows.stream()
        .filter(
            r ->
                book.text("round", r).equals(book.text("round", row))
                    && book.text("target", r).equals(book.text("target", row)))
        .findFirst()
        .orElse(row);
  }
}
