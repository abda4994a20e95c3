package org.surveynet.internal.readings;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.cells.Cells;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.fieldbook.Flag;
import org.surveynet.internal.fieldbook.ReducedObservation;
import org.surveynet.internal.fieldbook.Reduction;
import org.surveynet.internal.fieldbook.Scatter;
import org.surveynet.internal.fieldbook.TapedBaseline;
import org.surveynet.internal.fieldbook.TapedRun;
import org.surveynet.internal.input.ReadingTable;
import org.surveynet.internal.job.ReduceJob;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Mounting;
import org.surveynet.internal.network.Sensor;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.output.Columns;
import org.surveynet.internal.output.ObservationRows;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.AngleUnit;

/** The layers of a reduction. Errors and corrections are arcseconds or millimetres. */
public final class ReducedLayers {
  private final Reduction reduction;

  private final List<ReducedObservation> reduced;
  private final Columns columns = new Columns();

  private ReducedLayers(ReduceJob.Result result) {
    reduction = result.reduction();
    reduced = result.observations();
  }

  /** One row for each quantity. After sd come only the numbers that some row has. */
  public static Layer observations(
      ReadingTable table,
      ReduceJob.Result result,
      Arguments arguments,
      Optional<Mounting> assumed) {
    ReducedLayers layer = new ReducedLayers(result);
    layer.addObserved(arguments.angleUnit(), Inputs.lengthUnit(arguments));
    layer.addCarried(table, assumed);
    layer.addScatter();
    layer.addBaselines();
    return Layer.table("observations", layer.reduced.size(), layer.columns.list());
  }

  private void addObserved(AngleUnit unit, double metres) {
    text("kind", o -> o.kind().name());
    text("station", o -> o.first().sighting().station());
    text("backsight", o -> o.first().sighting().backsight());
    text("target", o -> o.first().sighting().target());
    text("value", o -> ObservationRows.valueText(o.value(), o.kind().angular(), unit, metres));
    text("setup", o -> o.first().sighting().setup().name());
    columns.text(
        "flag",
        row ->
            ofBaseline(reduced.get(row)).filter(TapedBaseline::fails).isPresent()
                ? "fail"
                : doubtful(flag(row)));
    if (IntStream.range(0, reduced.size())
        .anyMatch(row -> flag(row).compareTo(Flag.DOUBTFUL) > 0)) {
      columns.text("finding", row -> flag(row).label());
    }
    columns.real("sd", row -> small(reduced.get(row).sd(), reduced.get(row).kind()));
    number("hi", o -> o.first().sighting().setup().instrumentHeight() / metres);
    number("ht", o -> o.first().sighting().targetHeight() / metres);
    number("length_km", o -> o.first().section().kilometres());
    number("n_setups", o -> o.first().section().setups());
    number("rounds", ReducedObservation::rounds);
    number("count", ReducedObservation::count);
  }

  /** What weighs a row, and the checks of a levelled section that stays as it was. */
  private void addCarried(ReadingTable table, Optional<Mounting> assumed) {
    Map<String, Double> usual =
        assumed
            .map(
                m ->
                    Map.of(
                        "centring",
                        m.instrumentCentring(),
                        "t_centring",
                        m.targetCentring(),
                        "h_centring",
                        m.heightCentring()))
            .orElse(Map.of());
    IntUnaryOperator rowOf = q -> table.rows().get(reduction.quantities().get(q).readings().get(0));
    for (String name : List.of("centring", "t_centring", "h_centring", "sd_default")) {
      Cells cells = table.fields().cells(name);
      ofRows(
          name,
          q ->
              cells.text(rowOf.applyAsInt(q)) == null
                      && reduction.inRounds(reduction.quantities().get(q).readings().get(0))
                      && Double.isNaN(reduced.get(q).sd())
                  ? 1000 * usual.getOrDefault(name, Double.NaN)
                  : cells.number(rowOf.applyAsInt(q)));
    }
    for (String name : List.of("max_diff", "sum_diff", "max_bal", "sum_bal", "max_sight")) {
      Cells cells = table.fields().cells(name);
      ofRows(
          name, q -> reduced.get(q).count() == 1 ? cells.number(rowOf.applyAsInt(q)) : Double.NaN);
    }
  }

  private Flag flag(int row) {
    return reduction.flag(reduction.quantities().get(row));
  }

  /** The field flag has one word for every grade; the field finding tells them apart. */
  private static @Nullable String doubtful(Flag flag) {
    return flag == Flag.SOUND ? null : Flag.DOUBTFUL.label();
  }

  private void addScatter() {
    scatter("sd_one", Scatter::sdOfOne);
    scatter("sd_mean", Scatter::sdOfMean);
    scatter("avg_err", Scatter::averageError);
    scatter("prob_err", Scatter::probableError);
    scatter("limit_err", Scatter::limitError);
  }

  private void addBaselines() {
    baseline("c_temp", b -> 1000 * b.mean(TapedRun::temperature));
    baseline("c_slope", b -> 1000 * b.mean(TapedRun::slope));
    baseline("c_sea", b -> 1000 * b.mean(TapedRun::seaLevel));
    ofRows(
        "out_back",
        row ->
            1000
                * ofBaseline(reduced.get(row))
                    .map(TapedBaseline::spread)
                    .orElseGet(() -> outAndBack(reduction.quantities().get(row))));
    baseline("tolerance", b -> 1000 * b.limit());
    baseline("rel_n", TapedBaseline::ratio);
  }

  private double outAndBack(Reduction.Quantity quantity) {
    return quantity.mean().kind().sensor() == Sensor.LEVELLING
        ? reduction.outAndBack().ofRise(quantity)
        : reduction.outAndBack().ofLength(quantity);
  }

  private void text(String name, Function<ReducedObservation, String> value) {
    columns.text(
        name,
        row -> {
          String text = value.apply(reduced.get(row));
          return text.isEmpty() ? null : text;
        });
  }

  private void number(String name, ToDoubleFunction<ReducedObservation> value) {
    ofRows(name, row -> value.applyAsDouble(reduced.get(row)));
  }

  private void ofRows(String name, IntToDoubleFunction value) {
    if (IntStream.range(0, reduced.size()).mapToDouble(value).anyMatch(Double::isFinite)) {
      columns.real(name, value);
    }
  }

  private void scatter(String name, ToDoubleFunction<Scatter> error) {
    number(name, o -> small(error.applyAsDouble(o.scatter()), o.kind()));
  }

  private void baseline(String name, ToDoubleFunction<TapedBaseline> figure) {
    number(name, o -> ofBaseline(o).map(figure::applyAsDouble).orElse(Double.NaN));
  }

  private static Optional<TapedBaseline> ofBaseline(ReducedObservation observation) {
    return Optional.ofNullable(observation.baseline());
  }

  private static double small(double value, Kind kind) {
    return ObservationRows.small(value, kind.angular());
  }

  /** The user's rows with the residual of each reading, in place of those of an earlier run. */
  public static Layer readings(ReadingTable table, Reduction reduction) {
    Layer layer = table.layer();
    IntFunction<Kind> kind = k -> table.book().readings().get(k).kind();
    Columns ours = new Columns();
    Stream.of(
            Column.real("residual", k -> small(reduction.residual(k).value(), kind.apply(k))),
            Column.real(
                "face_diff", k -> small(reduction.residual(k).faceDifference(), kind.apply(k))),
            Column.text("flag", k -> doubtful(reduction.flag(k))),
            Column.text("finding", k -> reduction.flag(k).label()),
            Column.integer(
                "round_no", k -> reduction.round(k) > 0 ? reduction.round(k) : Double.NaN))
        .forEach(column -> ours.add(column.from(table::readingOf)));
    Set<String> stale =
        layer.has("face_diff")
            ? Set.of("residual", "face_diff", "flag", "finding", "round_no")
            : Set.of();
    return Layer.table(
        "readings",
        layer.size(),
        new Columns().addAll(ours.kept(layer.columns(), stale)).addAll(ours.list()).list());
  }
}
