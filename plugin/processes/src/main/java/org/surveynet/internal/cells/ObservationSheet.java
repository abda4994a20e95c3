package org.surveynet.internal.cells;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.table.Origin;
import org.surveynet.internal.table.Values;
import org.surveynet.internal.text.Progress;

/**
 * The entrance for every table of observations or readings. It yields one row for each reading,
 * with the fields that {@link Fields} finds, and says which columns it read as what. Readings that
 * shared a row keep its number.
 */
public final class ObservationSheet {
  /** The fields that describe a reading. */
  static final List<String> FIELDS =
      List.of(
          "kind",
          "station",
          "backsight",
          "target",
          "value",
          "sd",
          "setup",
          "round",
          "face",
          "hi",
          "ht",
          "enabled",
          "rounds",
          "length_km",
          "n_setups",
          "dx",
          "dy",
          "dz",
          "cxx",
          "cyy",
          "czz",
          "cxy",
          "cyz",
          "cxz",
          "label",
          "weight",
          "count",
          "rough",
          "front",
          "rear",
          "temp",
          "rise",
          "remark",
          "centring",
          "t_centring",
          "h_centring",
          "sd_default");

  private final ColumnAccount account;

  /** Whether Surveynet wrote the table, so that its empty cells and its other columns are meant. */
  private final boolean ours;

  private Fields table;

  private ObservationSheet(Layer layer, Arguments arguments, Progress progress) {
    account = new ColumnAccount(layer, arguments, progress);
    ours =
        layer.has("kind")
            && (Stream.of("redundancy", "face_diff").anyMatch(layer::has)
                || (layer.has("flag") && layer.has("setup"))
                || (layer.has("backsight")
                    && layer.column("enabled").type() == Column.Type.BOOLEAN));
    table = Fields.ofObservations(ours ? layer : SplitAngles.joined(layer, account), arguments);
  }

  public static Layer readings(Layer layer, Arguments arguments, Progress progress) {
    boolean fromRecords = layer.origin().numbering() == Origin.Numbering.LINE;
    return fromRecords ? layer : new ObservationSheet(layer, arguments, progress).read();
  }

  private Layer read() {
    if (!ours) {
      table = DisabledColumn.applied(table, account);
    }
    List<Measure> measures = hasRowForEachReading() ? List.of() : MeasureColumns.of(table, account);
    boolean wide = measures.stream().anyMatch(m -> m.quantity() != Quantity.LENGTH);
    if (wide) {
      table = table.in(FieldBookSheet.readings(table, measures, account));
    } else if (!ours) {
      tidyRows();
    }
    if (wide || (!ours && table.column("face").isPresent())) {
      NameCases.review(table, account);
    }
    account(wide || (!table.cells("kind").exist() && !table.cells("value").exist()));
    return table.layer();
  }

  /** A column "type" beside the measurements of a field book is the user's own. */
  private boolean hasRowForEachReading() {
    Cells kinds = table.cells("kind");
    return table.cells("value").exist()
        || (kinds.exist()
            && IntStream.range(0, table.layer().size())
                .anyMatch(
                    row ->
                        Kinds.named(
                                Objects.requireNonNullElse(
                                    kinds.keyword(row, Vocabulary.KIND_WORDS), ""))
                            .isPresent()));
  }

  private void tidyRows() {
    IntFunction<Optional<Quantity>> asWritten = quantities();
    table =
        table.in(
            FillDown.of(
                table,
                false,
                row -> asWritten.apply(row).map(Quantity::needsHeights).orElse(true),
                account));
    table.column("value").ifPresent(this::convertValues);
    if (Stream.of("sd", "n_setups").allMatch(f -> table.column(f).isEmpty())
        && table.column("value").isPresent()
        && isLevellingAlone()) {
      List<Measure> others =
          table.layer().columns().stream()
              .filter(c -> !table.chosen("ignore").contains(c))
              .flatMap(
                  c ->
                      table
                          .heading(c)
                          .quantity()
                          .map(q -> new Measure(c, q, table.heading(c).unit(), 0))
                          .stream())
              .filter(
                  m ->
                      m.hasFittingUnit() && Sample.of(m.column(), table.layer().size()).isNumbers())
              .toList();
      SectionLength.among(others, table)
          .ifPresent(
              length -> table = table.in(SectionLength.inKilometres(length, table, account)));
    }
  }

  /** The unit in the heading of the values holds for the kinds that can have it. */
  private void convertValues(Column values) {
    Unit unit = table.unitOf("value", values);
    if (!unit.isLength() && !unit.isAngle()) {
      return;
    }
    IntFunction<Optional<Quantity>> quantity = quantities();
    Values converted =
        new Measure(values, unit.isAngle() ? Quantity.ANGLE : Quantity.DISTANCE, unit, 0)
            .values(table);
    IntPredicate applies =
        row ->
            Sample.isFilled(values, row)
                && quantity.apply(row).filter(q -> q.angular() == unit.isAngle()).isPresent();
    if (!table.isMapped("value")) {
      account.readAsField(values, "value", unit);
      Column plain =
          new Column(
              "value",
              Column.Type.TEXT,
              row -> (applies.test(row) ? converted : values.values()).get(row));
      table = table.replacing(values, plain);
    }
  }

  private IntFunction<Optional<Quantity>> quantities() {
    Cells kinds = table.cells("kind");
    Column written = table.layer().column(kinds.heading());
    Map<String, Optional<Quantity>> ofCell = new HashMap<>();
    return row ->
        ofCell.computeIfAbsent(
            written.string(row),
            cell ->
                Optional.ofNullable(kinds.keyword(row, Vocabulary.KIND_WORDS))
                    .flatMap(Quantity::named));
  }

  private boolean isLevellingAlone() {
    IntFunction<Optional<Quantity>> quantity = quantities();
    return IntStream.range(0, table.layer().size())
        .allMatch(row -> quantity.apply(row).equals(Optional.of(Quantity.DH)));
  }

  private Set<Quantity> quantitiesRead() {
    IntFunction<Optional<Quantity>> quantity = quantities();
    Set<Quantity> read = EnumSet.noneOf(Quantity.class);
    IntStream.range(0, table.layer().size())
        .forEach(row -> quantity.apply(row).ifPresent(read::add));
    return read;
  }

  private void account(boolean wide) {
    for (String field : FIELDS) {
      table
          .column(field)
          .filter(c -> !account.isSettled(c))
          .ifPresent(
              c ->
                  account.readAsField(
                      c, field, field.equals("value") ? Unit.NONE : table.unitOf(field, c)));
    }
    List<Column> unused =
        table.layer().columns().stream()
            .filter(c -> !account.isSettled(c) && !Sample.of(c, table.layer().size()).isEmpty())
            .toList();
    if (!unused.isEmpty()) {
      UnusedColumns judge = new UnusedColumns(table, quantitiesRead(), wide, !ours, account);
      unused.forEach(judge::judge);
    }
    HeightGaps.review(table, quantities(), !ours, account);
    account.close(ours ? List.of() : unused);
  }
}
