package org.surveynet.internal.output;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.input.ObservationTable;
import org.surveynet.internal.input.SurveyTables;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.State;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Decimals;

/**
 * The rows of an observations layer, each with the network's observations that it holds.
 *
 * @param first the index of a row's first observation
 * @param count how many it holds: none if disabled, three for a vector
 */
public record ObservationRows(
    Layer layer, IntUnaryOperator first, IntUnaryOperator count, IntFunction<int[]> route) {

  /** The user's own table. */
  static ObservationRows of(ObservationTable table, Network network) {
    IntUnaryOperator count = table::countOfRow;
    return new ObservationRows(
        table.layer(),
        table::firstOfRow,
        count,
        row ->
            count.applyAsInt(row) == 0
                ? table.namedPoints(row)
                : network.observation(table.firstOfRow(row)).route());
  }

  /** A table made from a network's observations, without the weighted points' coordinates. */
  public static ObservationRows made(SurveyTables survey, Network network) {
    List<Observation> all = network.observations();
    int[] firsts =
        IntStream.range(0, all.size())
            .filter(
                i -> !all.get(i).kind().isCoordinate() && network.covariance().groupStart(i) == i)
            .toArray();
    IntFunction<Observation> at = row -> all.get(firsts[row]);
    IntPredicate vector = row -> at.apply(row).kind().isVector();
    double unit = survey.points().lengthUnit();
    State state = new State(network);
    Columns columns =
        new Columns()
            .text("kind", r -> at.apply(r).kind().name())
            .text("station", r -> network.id(at.apply(r).station()))
            .text(
                "backsight",
                r -> at.apply(r).backsight() < 0 ? null : network.id(at.apply(r).backsight()))
            .text("target", r -> network.id(at.apply(r).target()))
            .text(
                "value",
                r ->
                    vector.test(r) || Double.isNaN(at.apply(r).value())
                        ? null
                        : valueText(
                            at.apply(r).value(),
                            at.apply(r).kind().angular(),
                            survey.angleUnit(),
                            unit))
            .real(
                "sd",
                r ->
                    vector.test(r)
                        ? Double.NaN
                        : small(at.apply(r).wholeSd(state), at.apply(r).kind().angular()));
    if (all.stream()
            .map(o -> (long) o.set() << 32 | o.station())
            .filter(key -> key >= 0)
            .distinct()
            .count()
        > all.stream().filter(o -> o.set() >= 0).map(Observation::station).distinct().count()) {
      columns.add(
          Column.integer("setup", r -> at.apply(r).set() < 0 ? Double.NaN : at.apply(r).set() + 1));
    }
    if (all.stream()
        .anyMatch(o -> o.mounting().instrumentHeight() != 0 || o.mounting().targetHeight() != 0)) {
      columns
          .real("hi", r -> at.apply(r).mounting().instrumentHeight() / unit)
          .real("ht", r -> at.apply(r).mounting().targetHeight() / unit);
    }
    if (all.stream().anyMatch(o -> o.is(Kinds.DH))) {

      columns.real(
          "length_km",
          r ->
              !at.apply(r).is(Kinds.DH)
                  ? Double.NaN
                  : (Double.isNaN(at.apply(r).levelled())
                          ? state.length(at.apply(r).station(), at.apply(r).target())
                          : at.apply(r).levelled())
                      / 1000);
    }
    for (int k = 0; k < 3 && IntStream.range(0, firsts.length).anyMatch(vector); k++) {
      int axis = k;
      String name = String.valueOf("xyz".charAt(axis));
      columns.real(
          "d" + name, r -> vector.test(r) ? all.get(firsts[r] + axis).value() / unit : Double.NaN);
      columns.real(
          "c" + name + name,
          r ->
              vector.test(r)
                  ? Math.pow(1000 * all.get(firsts[r] + axis).wholeSd(state), 2)
                  : Double.NaN);
    }
    for (int k = 0;
        k < 3 && network.kinds().contains(Kinds.VECTOR.get(0)) && !network.correlations().isEmpty();
        k++) {
      int a = k == 2 ? 0 : k;
      int b = Math.min(2, k + 1);
      columns.real(
          "c" + "xyz".charAt(a) + "xyz".charAt(b),
          r ->
              !vector.test(r)
                  ? Double.NaN
                  : 1e6
                      * network.covariance().correlation(firsts[r] + a, firsts[r] + b, state)
                      * all.get(firsts[r] + a).wholeSd(state)
                      * all.get(firsts[r] + b).wholeSd(state));
    }
    return new ObservationRows(
        Layer.table("observations", firsts.length, columns.list()),
        r -> firsts[r],
        r -> vector.test(r) ? 3 : 1,
        r -> at.apply(r).route());
  }

  /** A value as it can be read back: bare degrees, or an angle that shows its own unit. */
  public static String valueText(double value, boolean angular, AngleUnit unit, double lengthUnit) {
    return !angular
        ? Decimals.fixed(value / lengthUnit, 6)
        : unit == AngleUnit.DEG ? Decimals.fixed(Math.toDegrees(value), 9) : unit.format(value, 4);
  }

  /** Arcseconds or millimetres. */
  public static double small(double value, boolean angular) {
    return angular ? value / Angles.ARCSECOND : 1000 * value;
  }

  /** The rows with these columns, drawn as lines. */
  public Layer drawn(Drawing drawing, List<Column> columns) {
    return drawing.layer(
        Outputs.OBSERVATIONS,
        layer.size(),
        columns,
        Layer.Shape.LINE,
        row -> drawing.line(route.apply(row)));
  }
}
