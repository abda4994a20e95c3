package org.surveynet.internal.readings;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surveynet.internal.fieldbook.ReducedObservation;
import org.surveynet.internal.fieldbook.Residual;
import org.surveynet.internal.fieldbook.Scatter;
import org.surveynet.internal.fieldbook.TapedBaseline;
import org.surveynet.internal.fieldbook.TapedRun;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.output.Columns;
import org.surveynet.internal.output.ObservationRows;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.AngleUnit;

/** The layers of a reduction. Errors and corrections are arcseconds or millimetres. */
public final class ReducedLayers {
  private static final String DOUBTFUL = "doubtful";

  private final List<ReducedObservation> reduced;
  private final Columns columns = new Columns();

  private ReducedLayers(List<ReducedObservation> reduced) {
    this.reduced = reduced;
  }

  /** One row for each quantity. After sd come only the numbers that some row has. */
  public static Layer observations(List<ReducedObservation> reduced, AngleUnit unit) {
    ReducedLayers layer = new ReducedLayers(reduced);
    layer.addObserved(unit);
    layer.addScatter();
    layer.addBaselines();
    return Layer.table("observations", reduced.size(), layer.columns.list());
  }

  private void addObserved(AngleUnit unit) {
    text("kind", o -> o.kind().name());
    text("station", o -> o.first().sighting().station());
    text("backsight", o -> o.first().sighting().backsight());
    text("target", o -> o.first().sighting().target());
    text("value", o -> ObservationRows.valueText(o.value(), o.kind().angular(), unit, 1));
    text("setup", o -> o.first().sighting().setup().name());
    text(
        "flag",
        o ->
            ofBaseline(o).filter(TapedBaseline::fails).isPresent()
                ? "fail"
                : o.doubtful() ? DOUBTFUL : "");
    columns.real("sd", row -> small(reduced.get(row).sd(), reduced.get(row).kind()));
    number("hi", o -> o.first().sighting().setup().instrumentHeight());
    number("ht", o -> o.first().sighting().targetHeight());
    number("length_km", o -> o.first().section().kilometres());
    number("n_setups", o -> o.first().section().setups());
    number("rounds", ReducedObservation::rounds);
    number("count", ReducedObservation::count);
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
    baseline("out_back", b -> 1000 * b.spread());
    baseline("tolerance", b -> 1000 * b.limit());
    baseline("rel_n", TapedBaseline::ratio);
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
    if (reduced.stream().mapToDouble(value).anyMatch(Double::isFinite)) {
      columns.real(name, row -> value.applyAsDouble(reduced.get(row)));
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
  public static Layer readings(ReadingTable table, List<Residual> residuals) {
    Layer layer = table.layer();
    int[] readingOf = new int[layer.size()];
    Arrays.fill(readingOf, -1);
    IntStream.range(0, residuals.size()).forEach(k -> readingOf[table.rows().get(k)] = k);
    IntFunction<Kind> kind = k -> table.book().readings().get(k).kind();
    Columns ours = new Columns();
    Stream.of(
            Column.real("residual", k -> small(residuals.get(k).value(), kind.apply(k))),
            Column.real("face_diff", k -> small(residuals.get(k).faceDifference(), kind.apply(k))),
            Column.text("flag", k -> residuals.get(k).doubtful() ? DOUBTFUL : null))
        .forEach(column -> ours.add(column.from(row -> readingOf[row])));
    Set<String> stale = layer.has("face_diff") ? Set.of("residual", "face_diff", "flag") : Set.of();
    return Layer.table(
        "readings",
        layer.size(),
        new Columns().addAll(ours.kept(layer.columns(), stale)).addAll(ours.list()).list());
  }
}
