package org.surveynet.internal.input;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.cells.Cells;
import org.surveynet.internal.cells.Vocabulary;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/**
 * Finds points by name. Names are text, so 007 is not 7; but where one layer stores them as
 * numbers, a number matches the one name that has its value.
 */
final class PointIds {
  private final Map<String, Integer> byName = new HashMap<>();
  private final Cells ids;
  private final Layer layer;
  private final Map<Integer, String> spelling = new HashMap<>();
  private @Nullable Map<String, List<Integer>> byValue;

  PointIds(Layer layer, Cells ids) {
    this.layer = layer;
    this.ids = ids;
    for (int row = 0; row < layer.size(); row++) {
      Integer earlier = byName.put(composed(ids.requiredText(row)), row);
      if (earlier != null) {
        throw ids.error(
            Problem.REPEATED_POINT,
            row,
            Message.of(
                "points.repeated", ids.heading(), ids.requiredText(row), layer.row(earlier)));
      }
    }
  }

  /** -1 if no point has exactly this name. */
  int exact(@Nullable String name) {
    if (name == null) {
      return -1;
    }
    Integer found = byName.get(name);
    return found != null ? found : byName.getOrDefault(composed(name), -1);
  }

  /** An accented letter may be stored as one character or as two; the name is the same. */
  private static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  int find(Cells cells, int row) {
    String name = cells.requiredText(row);
    int exact = exact(name);
    boolean numeric = cells.isNumeric(row);
    if (exact >= 0 && numeric == ids.isNumeric(exact)) {
      return exact;
    }
    List<Integer> alike =
        byValue().getOrDefault(value(name), List.of()).stream()
            .filter(p -> numeric || ids.isNumeric(p))
            .toList();
    if (alike.size() > 1) {
      throw cells.error(
          Problem.AMBIGUOUS,
          row,
          Message.of(
              "points.number_ambiguous",
              cells.heading(),
              name,
              Argument.or(
                  alike.stream().map(p -> Message.of("quoted", ids.requiredText(p))).toList())));
    }
    if (alike.isEmpty()) {
      throw cells.error(
          Problem.UNKNOWN_POINT,
          row,
          similar(name)
              .map(s -> Message.of("points.unknown_but", cells.heading(), name, layer.source(), s))
              .orElse(Message.of("points.unknown", cells.heading(), name, layer.source())));
    }
    String earlier = spelling.putIfAbsent(alike.get(0), name);
    if (earlier != null && !earlier.equals(name)) {
      throw cells.error(
          Problem.AMBIGUOUS,
          row,
          Message.of("points.number_twice", cells.heading(), name, earlier, layer.source()));
    }
    return alike.get(0);
  }

  private Optional<String> similar(String name) {
    return byName.keySet().stream()
        .filter(
            n -> Vocabulary.plain(n).equals(Vocabulary.plain(name)) || value(n).equals(value(name)))
        .min(Comparator.naturalOrder());
  }

  private Map<String, List<Integer>> byValue() {
    if (byValue == null) {
      byValue =
          IntStream.range(0, layer.size())
              .boxed()
              .collect(Collectors.groupingBy(row -> value(ids.requiredText(row))));
    }
    return byValue;
  }

  private static String value(String name) {
    return AngleUnit.isBare(name)
        ? new BigDecimal(name).stripTrailingZeros().toPlainString()
        : name;
  }
}
