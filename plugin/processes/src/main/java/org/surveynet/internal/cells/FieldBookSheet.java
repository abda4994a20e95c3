package org.surveynet.internal.cells;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;

/** Reads a sheet that has a column for each kind of reading. */
final class FieldBookSheet {
  private static final Set<String> TOTALS =
      Set.of("σ", "∑", "sum", "total", "totals", "summe", "合计", "总计", "总和");

  /** Metres: a displayed horizontal distance differs from S sin z by rounding and curvature. */
  private static final double ROUNDING = 0.002;

  private final ColumnAccount account;
  private final List<Measure> measures;
  private Fields table;
  private boolean legsBefore;

  private FieldBookSheet(Fields table, List<Measure> measures, ColumnAccount account) {
    this.table = table;
    this.measures = new ArrayList<>(measures);
    this.account = account;
  }

  /** One row for each reading. */
  static Layer readings(Fields table, List<Measure> measures, ColumnAccount account) {
    FieldBookSheet sheet = new FieldBookSheet(table, measures, account);
    sheet.nameFields();
    sheet.nameHeightSymbols();
    sheet.takeSectionLengths();
    sheet.leaveOutComputedDistances();
    sheet.separateMeasures();
    sheet.leaveOutTotals();
    sheet.namePoints();
    sheet.measures.forEach(m -> account.read(m.column(), m.meaning(), m.unit()));
    sheet.review();
    sheet.warnOfOpenDistances();
    AngleNotation.review(sheet.measures, sheet.table, account);
    return new WideTable(sheet.table, sheet.measures).readings(sheet.legsBefore);
  }

  private boolean has(Predicate<Quantity> test) {
    return measures.stream().map(Measure::quantity).anyMatch(test);
  }

  private void replace(Column column, Column other) {
    table = table.replacing(column, other);
  }

  /** Headings that mean something else in a field book than in other tables. */
  private void nameFields() {
    table.candidates("kind").forEach(c -> replace(c, c.named("in_" + c.name())));
    Optional<Column> point = table.column("id");
    if (point.isPresent() && table.column("station").isEmpty()) {
      rename(point.get(), "station");
    } else if (point.isPresent() && table.column("target").isEmpty() && !isSerial(point.get())) {
      rename(point.get(), "target");
    }
    boolean faces =
        table.column("face").isPresent() || measures.stream().anyMatch(m -> m.face() != 0);
    if (faces && table.column("round").isEmpty()) {
      table.column("rounds").filter(c -> c.name().equals("测回数")).ifPresent(c -> rename(c, "round"));
    }
  }

  /** Together, i and t are the heights of instrument and target. */
  private void nameHeightSymbols() {
    List<Column> symbols =
        Stream.of("i", "t")
            .flatMap(
                symbol ->
                    table.layer().columns().stream()
                        .filter(
                            c ->
                                c.name().matches(symbol + "\\s*([(\\[](m|cm|mm|ft)[)\\]])?")
                                    && !table.chosen("ignore").contains(c))
                        .limit(1))
            .toList();
    if (symbols.size() < 2
        || !has(Quantity::needsHeights)
        || Stream.of("hi", "ht").anyMatch(f -> table.column(f).isPresent())) {
      return;
    }
    for (Column column : symbols) {
      String field = column.name().startsWith("i") ? "hi" : "ht";
      Unit unit = table.heading(column).unit();
      account.readAsField(column, field, unit);
      replace(
          column,
          new Column(
              field,
              Column.Type.TEXT,
              new Measure(column, Quantity.DISTANCE, unit, 0).values(table)));
    }
  }

  /** Beside vertical angles, the distance that was measured is usually the slope one. */
  private void warnOfOpenDistances() {
    if (has(q -> q.family == Quantity.Family.VERTICAL) && !has(q -> q == Quantity.SLOPE)) {
      measures.stream()
          .filter(m -> m.isJustDistance(table))
          .forEach(
              m ->
                  account.warn(
                      Message.of(
                          "heading.maybe_slope", table.layer().source(), m.column().name())));
    }
  }

  /** Whether the column only numbers the rows. */
  private boolean isSerial(Column column) {
    return IntStream.range(0, table.layer().size())
            .allMatch(row -> column.string(row).equals(String.valueOf(row + 1)))
        && Set.of("no", "nr", "number", "id", "编号").contains(table.heading(column).word());
  }

  private void rename(Column column, String field) {
    account.readAsField(column, field, Unit.NONE);
    replace(column, column.named(field));
  }

  private void takeSectionLengths() {
    if (has(q -> q.family == Quantity.Family.RISE)) {
      SectionLength.among(measures, table)
          .ifPresent(
              length -> {
                measures.remove(length);
                table = table.in(SectionLength.inKilometres(length, table, account));
              });
    }
    measures.removeIf(m -> m.quantity() == Quantity.LENGTH);
  }

  /** A total station shows the horizontal distance beside its readings; it is no second one. */
  private void leaveOutComputedDistances() {
    List<Measure> three =
        Stream.of(Quantity.DISTANCE, Quantity.SLOPE, Quantity.ZENITH)
            .flatMap(q -> measures.stream().filter(m -> m.quantity() == q).limit(1))
            .toList();
    if (three.size() < 3 || table.isMapped("distance")) {
      return;
    }
    List<IntToDoubleFunction> numbers = three.stream().map(m -> m.numbers(table)).toList();
    IntPredicate follows =
        row -> {
          double slope = numbers.get(1).applyAsDouble(row);
          double level = slope * Math.abs(Math.sin(numbers.get(2).applyAsDouble(row)));
          return Math.abs(numbers.get(0).applyAsDouble(row) - level) <= ROUNDING + 1e-5 * slope;
        };
    if (IntStream.range(0, table.layer().size()).filter(three.get(0)::isFilled).allMatch(follows)) {
      leaveOut(three.get(0), "heading.computed_distance");
    }
  }

  /** The key's text takes the heading. The column stays in the result. */
  private void leaveOut(Measure measure, String key) {
    measures.remove(measure);
    account.explain(measure.column(), Message.of(key, measure.column().name()));
  }

  /** From here on the table holds only what describes the readings. */
  private void separateMeasures() {
    if (table.column("target").isEmpty()) {
      List.copyOf(measures).stream()
          .filter(
              m ->
                  m.quantity() == Quantity.AZIMUTH
                      && has(Quantity::needsBacksight)
                      && !table.isMapped("azimuth")
                      && Sample.of(m.column(), table.layer().size()).texts().size() > 2)
          .forEach(m -> leaveOut(m, "heading.computed_azimuths"));
    }
    List<Column> taken = measures.stream().map(Measure::column).toList();
    table =
        table.in(
            table
                .layer()
                .withColumns(
                    table.layer().columns().stream().filter(c -> !taken.contains(c)).toList()));
    if (measures.stream().map(m -> m.quantity().kind).distinct().count() > 1
        && table.cells("sd").exist()) {
      throw Refusal.of(
          Problem.AMBIGUOUS,
          "fields.one_sd_for_kinds",
          table.layer().source(),
          table.cells("sd").heading());
    }
  }

  private void leaveOutTotals() {
    Layer layer = table.layer();
    Cells stations = table.required("station");
    int last = layer.size() - 1;
    if (last > 0
        && table.cells("target").text(last) == null
        && TOTALS.contains(
            Objects.requireNonNullElse(stations.text(last), "").toLowerCase(Locale.ROOT))) {
      account.say(Message.of("heading.totals", layer.row(last)));
      table = table.in(layer.select(IntStream.range(0, last).toArray()));
    }
  }

  private void namePoints() {
    Optional<Column> stations = table.column("station");
    if (table.column("target").isEmpty()
        && stations.isPresent()
        && !has(q -> q == Quantity.DIRECTION)) {
      TraverseOrder.Ordered ordered =
          TraverseOrder.withTargets(table, stations.get(), measures, account);
      table = table.in(ordered.layer());
      legsBefore = ordered.legsBefore();
      return;
    }
    tellOfEmptySights();
    table =
        table.in(
            FillDown.of(
                table,
                true,
                row ->
                    measures.stream().anyMatch(m -> m.quantity().needsHeights() && m.isFilled(row)),
                account));
    measures.replaceAll(
        m ->
            m.quantity() == Quantity.HORIZONTAL_ANGLE && readsCircle(m)
                ? m.as(Quantity.DIRECTION)
                : m);
    if (has(Quantity::needsBacksight) && table.column("backsight").isEmpty()) {
      table = table.in(TraverseOrder.withBacksights(table, account));
    }
  }

  private void tellOfEmptySights() {
    Cells targets = table.cells("target");
    List<Message> empty =
        IntStream.range(0, table.layer().size())
            .filter(
                row ->
                    measures.stream().noneMatch(m -> m.isFilled(row)) && targets.text(row) != null)
            .mapToObj(table.layer()::row)
            .toList();
    if (!empty.isEmpty()) {
      account.say(Message.of("heading.no_reading", Argument.list(empty)));
    }
  }

  /** Whether the backsight is sighted like any target: in a row of its own. */
  private boolean readsCircle(Measure angles) {
    Cells stations = table.cells("station");
    Cells backsights = table.cells("backsight");
    Cells targets = table.cells("target");
    int[] rows = IntStream.range(0, table.layer().size()).filter(angles::isFilled).toArray();
    return backsights.exist()
        ? Arrays.stream(rows)
            .anyMatch(row -> Objects.equals(backsights.text(row), targets.text(row)))
        : IntStream.range(1, rows.length)
            .anyMatch(i -> Objects.equals(stations.text(rows[i]), stations.text(rows[i - 1])));
  }

  private void review() {
    Layer layer = table.layer();
    if (table.column("sd").isEmpty()) {
      measures.stream()
          .map(m -> requireNonNull(WideTable.DEVIATIONS.get(m.quantity().kind)))
          .distinct()
          .forEach(
              field ->
                  table
                      .column(field)
                      .ifPresent(c -> account.readAsField(c, field, table.unitOf(field, c))));
    }
    if (Stream.of(Quantity.DH, Quantity.SLOPE, Quantity.ZENITH).allMatch(q -> has(q::equals))) {
      measures.stream()
          .filter(
              m ->
                  m.quantity() == Quantity.DH
                      && !table.isMapped("dh")
                      && IntStream.range(0, layer.size())
                          .anyMatch(
                              row ->
                                  m.isFilled(row)
                                      && measures.stream()
                                          .anyMatch(
                                              z ->
                                                  z.quantity() == Quantity.ZENITH
                                                      && z.isFilled(row))))
          .forEach(
              m ->
                  account.warn(
                      Message.of("heading.maybe_computed", layer.source(), m.column().name())));
    }
  }
}
