package org.surveynet.internal.cells;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.surveynet.internal.table.Column;

/**
 * Headings such as Hz1 and Hz2, which are faces only if the readings show it: they may be rounds.
 */
final class NumberedFaces {
  private static final Pattern NUMBERED = Pattern.compile("(.*\\D)([12])(\\s*[(（\\[].*)?");

  private NumberedFaces() {}

  /** None unless each has its partner, and every pair of angles is one of two faces. */
  static List<Measure> among(List<Column> columns, Fields table) {
    List<Measure> numbered = columns.stream().flatMap(c -> measure(c, table).stream()).toList();
    boolean faces =
        numbered.stream().anyMatch(m -> m.quantity().angular())
            && numbered.stream()
                .allMatch(one -> numbered.stream().anyMatch(other -> areFaces(one, other, table)));
    return faces ? numbered : List.of();
  }

  private static Optional<Measure> measure(Column column, Fields table) {
    Matcher name = NUMBERED.matcher(column.name());
    if (table.heading(column).isKnown() || !name.matches()) {
      return Optional.empty();
    }
    Heading rest = Heading.of(name.group(1) + Objects.requireNonNullElse(name.group(3), ""));
    return rest.quantity()
        .map(q -> new Measure(column, q, rest.unit(), Integer.parseInt(name.group(2))))
        .filter(Measure::hasFittingUnit);
  }

  /** Horizontal readings differ by half a turn, and vertical ones add up to a whole one. */
  private static boolean areFaces(Measure one, Measure other, Fields table) {
    if (one.quantity() != other.quantity() || one.face() == other.face()) {
      return false;
    }
    if (!one.quantity().angular()) {
      return true;
    }
    IntToDoubleFunction first = one.numbers(table);
    IntToDoubleFunction second = other.numbers(table);
    int sign = one.quantity().family == Quantity.Family.VERTICAL ? 1 : -1;
    return IntStream.range(0, table.layer().size())
            .mapToDouble(
                row -> sign * Math.cos(first.applyAsDouble(row) + sign * second.applyAsDouble(row)))
            .filter(Double::isFinite)
            .map(agreement -> agreement > 0.9999 ? 1 : 0)
            .average()
            .orElse(0)
        > 0.5;
  }
}
