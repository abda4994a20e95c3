package org.surveynet.internal.cells;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surveynet.internal.table.Column;

/** Finds the columns of measurements in a field book, and settles the headings of two meanings. */
final class MeasureColumns {
  private static final List<Quantity> MAPPABLE =
      List.of(
          Quantity.DIRECTION,
          Quantity.ANGLE,
          Quantity.RIGHT_ANGLE,
          Quantity.AZIMUTH,
          Quantity.ZENITH,
          Quantity.VERTICAL,
          Quantity.SLOPE,
          Quantity.DISTANCE,
          Quantity.DH,
          Quantity.LENGTH);

  /**
   * No standard deviation in arcseconds or millimetres is usually larger, and few sights shorter.
   */
  private static final double LARGE_SD = 20;

  /** No prism stands higher, in metres or in feet. */
  private static final double TALLEST_ROD = 30;

  private final Fields table;
  private final int rows;
  private final List<Measure> found = new ArrayList<>();
  private final Set<Column> chosen = new HashSet<>();

  private MeasureColumns(Fields table) {
    this.table = table;
    rows = table.layer().size();
  }

  /** In the order of the columns. A column of {@link Quantity#LENGTH} may be among them. */
  static List<Measure> of(Fields table, ColumnAccount account) {
    MeasureColumns columns = new MeasureColumns(table);
    table.layer().columns().forEach(columns::add);
    columns.addNumberedFaces();
    columns.preferPlainWords();
    columns.shareAngleUnit(account);
    columns.settle(Quantity.VERTICAL_CIRCLE, columns::verticalCircle);
    columns.settle(
        Quantity.VERTICAL,
        m -> Optional.of(columns.passesZenith(m) ? Quantity.ZENITH : Quantity.VERTICAL));
    columns.settle(Quantity.SD, m -> Optional.of(Quantity.SLOPE).filter(q -> columns.isSlope(m)));
    if (columns.addHorizontalRight()) {
      columns.shareAngleUnit(account);
    }
    columns.refuseDoubles();
    return List.copyOf(columns.found);
  }

  private void add(Column column) {
    Heading heading = table.heading(column);
    Optional<Quantity> byUser =
        MAPPABLE.stream()
            .filter(q -> table.chosen(q.name().toLowerCase(Locale.ROOT)).contains(column))
            .findFirst();
    if (byUser.isPresent()) {
      chosen.add(column);
      Measure measure =
          new Measure(column, byUser.get(), heading.unit(), heading.isKnown() ? heading.face() : 0);
      found.add(
          measure.hasFittingUnit()
              ? measure
              : new Measure(column, byUser.get(), Unit.NONE, measure.face()));
    } else if (isFree(column)) {
      heading
          .quantity()
          .or(() -> wordless(column, heading))
          .map(quantity -> new Measure(column, quantity, heading.unit(), heading.face()))
          .filter(Measure::hasFittingUnit)
          .filter(m -> isPlainWord(m) || Sample.of(column, rows).isFigures())
          .ifPresent(found::add);
    }
  }

  private boolean isFree(Column column) {
    return !chosen.contains(column)
        && Stream.concat(Stream.of("ignore"), ObservationSheet.FIELDS.stream())
            .noneMatch(field -> table.chosen(field).contains(column));
  }

  private void addNumberedFaces() {
    List<Column> columns = table.layer().columns();
    found.addAll(NumberedFaces.among(columns.stream().filter(this::isFree).toList(), table));
    found.sort(Comparator.comparing(m -> columns.indexOf(m.column())));
  }

  private void shareAngleUnit(ColumnAccount account) {
    List<Measure> settled = List.copyOf(AngleNotation.withSistersUnit(found, table, account));
    found.clear();
    found.addAll(settled);
  }

  /** A face alone heads readings of a circle, and so does a unit of angles alone. */
  private Optional<Quantity> wordless(Column column, Heading heading) {
    if (heading.isFaceAlone()) {
      boolean spelt = Vocabulary.plain(column.name()).length() > 1 || !column.name().matches("\\w");
      return Optional.of(facesAddUpToATurn() ? Quantity.ZENITH : Quantity.DIRECTION)
          .filter(q -> spelt || Sample.of(column, rows).isSexagesimal());
    }
    return Optional.of(Quantity.HORIZONTAL_ANGLE)
        .filter(q -> heading.isQualifier() && heading.unit() == Unit.PACKED);
  }

  /** Two faces of the vertical circle do; those of the horizontal one differ by half a turn. */
  private boolean facesAddUpToATurn() {
    List<IntToDoubleFunction> faces =
        table.layer().columns().stream()
            .filter(c -> table.heading(c).isFaceAlone())
            .map(c -> new Measure(c, Quantity.ZENITH, table.heading(c).unit(), 0).numbers(table))
            .toList();
    return faces.size() == 2
        && all(
            row -> faces.get(0).applyAsDouble(row) + faces.get(1).applyAsDouble(row),
            sum -> Math.cos(sum) > 0.9999)
        && !all(
            row -> faces.get(0).applyAsDouble(row) - faces.get(1).applyAsDouble(row),
            gap -> Math.cos(gap) < -0.9999999);
  }

  private DoubleStream numbers(IntToDoubleFunction values) {
    return IntStream.range(0, rows).mapToDouble(values).filter(Double::isFinite);
  }

  private boolean all(IntToDoubleFunction values, DoublePredicate test) {
    return numbers(values).findAny().isPresent() && numbers(values).allMatch(test);
  }

  private boolean isPlainWord(Measure measure) {
    return chosen.contains(measure.column())
        || Vocabulary.KIND_WORDS.containsKey(table.heading(measure.column()).word());
  }

  /** Beside "distance", a column "Strecke" is the user's own; and so it is beside a chosen one. */
  private void preferPlainWords() {
    List<Measure> all = List.copyOf(found);
    ToIntFunction<Measure> claim =
        m ->
            chosen.contains(m.column())
                ? 3
                : !isPlainWord(m)
                    ? 0
                    : Vocabulary.plain(m.column().name())
                            .replaceFirst("[m米]$", "")
                            .equals(table.heading(m.column()).word().replaceFirst("m$", ""))
                        ? 2
                        : 1;
    found.removeIf(
        m ->
            all.stream()
                .anyMatch(
                    other -> isSame(m, other) && claim.applyAsInt(other) > claim.applyAsInt(m)));
  }

  private static boolean isSame(Measure one, Measure other) {
    return one.quantity().kind.equals(other.quantity().kind)
        && one.face() == other.face()
        && (one.quantity() == Quantity.LENGTH) == (other.quantity() == Quantity.LENGTH);
  }

  /** Gives each column of this quantity its meaning, or takes it out if it has none. */
  private void settle(Quantity open, Function<Measure, Optional<Quantity>> meaning) {
    for (Measure measure : List.copyOf(found)) {
      if (measure.quantity() == open && !chosen.contains(measure.column())) {
        meaning
            .apply(measure)
            .ifPresentOrElse(
                q -> found.set(found.indexOf(measure), measure.as(q)), () -> found.remove(measure));
      }
    }
  }

  private boolean has(Predicate<Quantity> test) {
    return found.stream().map(Measure::quantity).anyMatch(test);
  }

  /** Small values under v are residuals, unless slope distances wait for their angles. */
  private Optional<Quantity> verticalCircle(Measure measure) {
    DoubleSummaryStatistics steep =
        numbers(measure.numbers(table))
            .map(v -> v > 0 && Math.abs(Math.sin(v)) > Math.sqrt(0.5) ? 1 : 0)
            .summaryStatistics();
    if (steep.getAverage() > 0.5) {
      return Optional.of(Quantity.ZENITH);
    }
    boolean residuals =
        table.heading(measure.column()).word().equals("v") && !has(q -> q.kind.equals("slope"));
    return residuals || has(q -> q == Quantity.VERTICAL)
        ? Optional.empty()
        : Optional.of(Quantity.VERTICAL);
  }

  /**
   * Whether "vertical angles" lie around a right angle. Our own word for the kind means what it
   * says.
   */
  private boolean passesZenith(Measure measure) {
    IntToDoubleFunction values = measure.numbers(table);
    return !table.heading(measure.column()).word().equals("vertical")
        && !has(q -> q == Quantity.ZENITH && measure.face() == 0)
        && all(values, v -> Math.abs(Math.sin(v)) > 0.9)
        && (numbers(values).anyMatch(v -> Math.cos(v) < 0 || v > Math.PI)
            || all(values, v -> Math.sin(v) > 0.98));
  }

  private boolean isSlope(Measure measure) {
    Sample sample = Sample.of(measure.column(), rows);
    if (!sample.isNumbers()
        || measure.unit() == Unit.MILLIMETRE
        || found.stream()
            .anyMatch(m -> m.quantity() == Quantity.SLOPE && m.face() == measure.face())) {
      return false;
    }
    long others = found.stream().filter(m -> m.quantity() != Quantity.SD).count();
    if (others == 0 || measure.face() != 0 || measure.unit() != Unit.NONE) {
      return others == 0 || sample.median() >= 1;
    }
    boolean capitals = measure.column().name().contains("S");
    boolean large = sample.median() > LARGE_SD;
    boolean fine = sample.mostly(text -> text.matches(".*\\.\\d{2,}"));
    return has(q -> q.family == Quantity.Family.VERTICAL)
        ? (others > 1 && (capitals || large || fine))
            || (large && (capitals || fine))
            || (capitals && fine)
        : large && fine && (capitals || has(Quantity::angular));
  }

  /** On Topcon's displays HR is the horizontal circle, read to the right, and not the rod. */
  private boolean addHorizontalRight() {
    for (Column column : table.layer().columns()) {
      Heading heading = table.heading(column);
      if (heading.word().equals("hr")
          && !heading.unit().isLength()
          && !found.isEmpty()
          && !has(q -> q.family == Quantity.Family.HORIZONTAL)
          && !table.isMapped("ht")
          && !table.chosen("ignore").contains(column)) {
        Sample sample = Sample.of(column, rows);
        if (sample.isSexagesimal() || sample.median() > TALLEST_ROD) {
          found.add(0, new Measure(column, Quantity.DIRECTION, heading.unit(), heading.face()));
          return true;
        }
      }
    }
    return false;
  }

  private void refuseDoubles() {
    for (int i = 0; i < found.size(); i++) {
      Measure one = found.get(i);
      for (Measure other : found.subList(i + 1, found.size())) {
        if (isSame(one, other)
            && one.quantity() != Quantity.LENGTH
            && !chosen.contains(other.column())
            && one.quantity().isReversed() == other.quantity().isReversed()) {
          throw table.twice(one.quantity().kind, one.column(), other.column());
        }
      }
    }
  }
}
