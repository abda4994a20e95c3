package org.surveynet.internal.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Refusal;

/** Joins degrees, minutes and seconds that stand in three columns. */
final class SplitAngles {
  private static final Pattern UNNAMED = Pattern.compile("field_\\d+");
  private static final Pattern DEGREES = part("°|º|d|dd|ddd|deg|degrees?|grad", "度");
  private static final Pattern MINUTES = part("['′’]|m|mm|mins?|minutes?|minuten", "分");
  private static final Pattern SECONDS = part("[\"″”]|''|s|ss|secs?|seconds?|sek|sekunden", "秒");

  private SplitAngles() {}

  /** Its first group is what the heading says besides. */
  private static Pattern part(String words, String chinese) {
    return Pattern.compile(
        "(?is)(.*?)[\\s_(\\[/]*(?:(?:(?<![a-z])|(?![a-z]))(?:"
            + words
            + ")|"
            + chinese
            + ")[.)\\]\\s]*");
  }

  /** Whether the reader had to name the column, which had no heading. */
  static boolean isUnnamed(Column column) {
    return UNNAMED.matcher(column.name()).matches();
  }

  static Layer joined(Layer layer, ColumnAccount account) {
    List<Column> columns = new ArrayList<>(layer.columns());
    for (int c = 0; c + 2 < columns.size(); c++) {
      List<Column> parts = List.copyOf(columns.subList(c, c + 3));
      Optional<String> name = angleName(parts, layer.size());
      if (name.isPresent()) {
        columns.subList(c, c + 3).clear();
        columns.add(c, new Column(name.get(), Column.Type.TEXT, row -> angle(parts, row)));
        account.joined(name.get());
      }
    }
    for (int c = 0; c + 1 < columns.size(); c++) {
      refuseTwoParts(layer, columns.get(c), columns.get(c + 1));
    }
    return columns.size() == layer.columns().size() ? layer : layer.withColumns(columns);
  }

  /** Whole degrees and then numbers: minutes without seconds, or decimals cut off by a comma. */
  private static void refuseTwoParts(Layer layer, Column first, Column next) {
    Heading second = Heading.of(next.name());
    if ((isUnnamed(next) || (second.isQualifier() && second.unit() == Unit.MINUTE))
        && Heading.of(first.name()).holdsAngles()
        && Sample.of(first, layer.size()).mostly(text -> text.matches("-?\\d+"))
        && Sample.of(next, layer.size()).isNumbers()) {
      throw Refusal.of(
          Problem.AMBIGUOUS, "heading.two_parts", layer.source(), first.name(), next.name());
    }
  }

  private static Optional<String> angleName(List<Column> parts, int rows) {
    String first = parts.get(0).name();
    Matcher minutes = MINUTES.matcher(Numerals.narrow(parts.get(1).name()));
    boolean labelled =
        minutes.matches() && SECONDS.matcher(Numerals.narrow(parts.get(2).name())).matches();
    if (!labelled && !(isUnnamed(parts.get(1)) && isUnnamed(parts.get(2)))) {
      return Optional.empty();
    }
    Matcher degrees = DEGREES.matcher(Numerals.narrow(first));
    String name = labelled && degrees.matches() ? degrees.group(1) : first;
    boolean ofOneAngle = !labelled || minutes.group(1).isEmpty() || minutes.group(1).equals(name);
    boolean angle = Heading.of(name).holdsAngles() || (labelled && degrees.matches());
    return ofOneAngle
            && angle
            && Sample.of(parts.get(1), rows).isNumbers()
            && Sample.of(parts.get(2), rows).isNumbers()
        ? Optional.of(name.isEmpty() ? "° ′ ″" : name)
        : Optional.empty();
  }

  /** A value that stands alone in the first column, such as a distance, stays as it is. */
  private static @Nullable Object angle(List<Column> parts, int row) {
    if (!Sample.isFilled(parts.get(1), row) && !Sample.isFilled(parts.get(2), row)) {
      return parts.get(0).get(row);
    }
    List<String> texts =
        parts.stream().map(part -> Numerals.narrow(Cells.trim(part.string(row)))).toList();
    return (texts.stream().anyMatch(text -> text.startsWith("-")) ? "-" : "")
        + figure(texts.get(0), "?")
        + "°"
        + figure(texts.get(1), "?")
        + "'"
        + (texts.get(2).isEmpty() ? "" : figure(texts.get(2), "") + "\"");
  }

  private static String figure(String text, String ifEmpty) {
    return text.isEmpty() ? ifEmpty : text.replaceAll("^[-+]|[°'′\"″]$|[.,]0*$", "");
  }
}
