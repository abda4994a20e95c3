package org.surveynet.internal.readings;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.fieldbook.Flag;
import org.surveynet.internal.fieldbook.OutAndBack;
import org.surveynet.internal.fieldbook.Reduction;
import org.surveynet.internal.fieldbook.StationLine;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.input.ObservationTable;
import org.surveynet.internal.input.SurveyTables;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.output.Columns;
import org.surveynet.internal.output.Outputs;
import org.surveynet.internal.table.Layer;

/**
 * The field book station by station: a row for each set-up and target. Angles are decimal degrees,
 * and differences arcseconds or millimetres. Only the figures that some row has get a field.
 */
public final class StationsLayer {
  private final Reduction reduction;
  private final List<StationLine> lines;
  private final Columns columns = new Columns();

  private StationsLayer(Reduction reduction) {
    this.reduction = reduction;
    lines = reduction.stationLines();
  }

  /** Adds the layer if the observations came as a field book. */
  public static void addTo(Run run, SurveyTables tables) {
    tables
        .observations()
        .flatMap(ObservationTable::book)
        .ifPresent(book -> addTo(run, book.reduction()));
  }

  /** Adds the layer if the book has readings of a theodolite or total station. */
  public static void addTo(Run run, Reduction reduction) {
    if (!reduction.stationLines().isEmpty()) {
      StationsLayer layer = new StationsLayer(reduction);
      layer.addMeans(Inputs.lengthUnit(run.arguments()));
      layer.addChecks();
      run.put(Outputs.STATIONS, Layer.table("stations", layer.lines.size(), layer.columns.list()));
    }
  }

  private void addMeans(double metres) {
    text("station", line -> line.sighting().station());
    text("setup", line -> line.sighting().setup().name());
    text(
        "backsight",
        line -> line.horizontal().map(q -> q.mean().first().sighting().backsight()).orElse(""));
    text("target", line -> line.sighting().target());
    number("hi", line -> line.instrumentHeight() / metres);
    number("ht", line -> line.targetHeight() / metres);
    figure(
        "rounds",
        line -> line.horizontal().or(() -> line.of(Kinds.ZENITH)),
        q -> q.mean().rounds());
    figure("horizontal", StationLine::horizontal, q -> Math.toDegrees(q.mean().basicValue()));
    figure("zenith", line -> line.of(Kinds.ZENITH), q -> Math.toDegrees(q.mean().basicValue()));
    figure("slope", line -> line.of(Kinds.SLOPE), q -> q.mean().basicValue() / metres);
    figure("distance", line -> line.of(Kinds.DISTANCE), q -> q.mean().basicValue() / metres);
  }

  private void addChecks() {
    OutAndBack both = reduction.outAndBack();
    figure("two_c", StationLine::horizontal, q -> q.faceDifference() / Angles.ARCSECOND);
    figure(
        "index_err", line -> line.of(Kinds.ZENITH), q -> q.faceDifference() / 2 / Angles.ARCSECOND);
    figure("closing", StationLine::horizontal, q -> q.closing() / Angles.ARCSECOND);
    figure("spread_hz", StationLine::horizontal, q -> q.spread() / Angles.ARCSECOND);
    figure("spread_z", line -> line.of(Kinds.ZENITH), q -> q.spread() / Angles.ARCSECOND);
    figure("spread_d", StationLine::length, q -> 1000 * q.spread());
    figure("back_d", StationLine::length, q -> 1000 * both.ofLength(q));
    figure("back_dh", line -> line.of(Kinds.ZENITH), q -> 1000 * both.ofRise(q));
    columns.text(
        "flag",
        row ->
            lines.get(row).means().stream()
                .map(reduction::flag)
                .reduce(Flag.SOUND, Flag::or)
                .label());
  }

  private void text(String name, Function<StationLine, String> value) {
    columns.text(
        name,
        row ->
            Optional.of(value.apply(lines.get(row))).filter(text -> !text.isEmpty()).orElse(null));
  }

  private void figure(
      String name,
      Function<StationLine, Optional<Reduction.Quantity>> mean,
      ToDoubleFunction<Reduction.Quantity> figure) {
    number(name, line -> mean.apply(line).map(figure::applyAsDouble).orElse(Double.NaN));
  }

  private void number(String name, ToDoubleFunction<StationLine> value) {
    if (lines.stream().mapToDouble(value).anyMatch(Double::isFinite)) {
      columns.real(name, row -> value.applyAsDouble(lines.get(row)));
    }
  }
}
