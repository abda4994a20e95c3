package org.surveynet.internal.output;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.fieldbook.Flag;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.input.BookRows;
import org.surveynet.internal.input.ObservationTable;
import org.surveynet.internal.network.Gradient;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.State;
import org.surveynet.internal.solve.Solution;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.AngleUnit;

/** The observations layer of a result. A vector's row shows the figures of its worst component. */
final class ObservationsLayer {
  private static final Set<String> RESULT_FIELDS =
      Set.of(
          "adjusted",
          "residual",
          "sd_used",
          "redundancy",
          "w",
          "tau",
          "mdb",
          "mdb_shift",
          "blunder",
          "rank",
          "flag",
          "rob_weight",
          "res_x",
          "res_y",
          "res_z",
          "mean_no",
          "mean",
          "to_mean");

  private final Outcome outcome;
  private final Solution solution;
  private final Network network;
  private final ObservationRows rows;
  private final Optional<BookRows> book;
  private final Map<Integer, Integer> rank = new HashMap<>();

  /** For each row the observation that speaks for it, or -1. */
  private final int[] leading;

  ObservationsLayer(Outcome outcome) {
    this.outcome = outcome;
    solution = outcome.solution();
    network = outcome.network();
    rows =
        outcome
            .survey()
            .observations()
            .map(table -> ObservationRows.of(table, network))
            .orElseGet(() -> ObservationRows.made(outcome.survey(), network));
    book =
        outcome.survey().observations().flatMap(ObservationTable::book).filter(BookRows::hasRounds);
    outcome.suspects().forEach(i -> rank.put(i, rank.size() + 1));
    leading = IntStream.range(0, rows.layer().size()).map(this::lead).toArray();
  }

  private int lead(int row) {
    int first = rows.first().applyAsInt(row);
    int count = rows.count().applyAsInt(row);
    if (count <= 1) {
      return count == 0 ? -1 : first;
    }
    return solution.measured()
        ? solution.leader(first)
        : first + Math.max(0, ReportedPrecision.worst(count, k -> solution.biasSd(first + k)));
  }

  private IntToDoubleFunction each(IntToDoubleFunction figure) {
    return row -> leading[row] < 0 ? Double.NaN : figure.applyAsDouble(leading[row]);
  }

  private IntToDoubleFunction small(IntToDoubleFunction figure) {
    return each(
        i ->
            ObservationRows.small(
                figure.applyAsDouble(i), network.observation(i).kind().angular()));
  }

  Layer build(Drawing drawing) {
    double delta = outcome.significance().detectableShift();
    double sigma0 = solution.dof() > 1 && solution.sigma0() > 1e-6 ? solution.sigma0() : Double.NaN;
    Columns columns =
        new Columns()
            .real("adjusted", each(i -> inUsersUnit(i, residual(i))))
            .real("residual", small(this::residual))
            .real("sd_used", small(solution::sd))
            .real("redundancy", each(solution::redundancy))
            .real("w", each(solution::w))
            .real("tau", each(i -> solution.rejected(i) ? Double.NaN : solution.w(i) / sigma0))
            .real("mdb", small(i -> solution.rejected(i) ? Double.NaN : delta * solution.biasSd(i)))
            .millimetres("mdb_shift", each(i -> delta * solution.shift(i)))
            .real(
                "blunder",
                small(
                    i ->
                        solution.rejected(i) || rank.containsKey(i)
                            ? solution.bias(i)
                            : Double.NaN))
            .add(Column.integer("rank", each(i -> rank.containsKey(i) ? rank.get(i) : Double.NaN)))
            .text("flag", this::flag);
    if (Arrays.stream(leading)
        .anyMatch(i -> i >= 0 && solution.robustWeight(i) > 0 && solution.robustWeight(i) < 1)) {
      columns.real("rob_weight", each(solution::robustWeight));
    }
    if (solution.measured()
        && IntStream.range(0, leading.length).anyMatch(row -> rows.count().applyAsInt(row) == 3)) {
      IntStream.range(0, 3)
          .forEach(
              axis ->
                  columns.millimetres(
                      "res_" + "xyz".charAt(axis),
                      row ->
                          rows.count().applyAsInt(row) == 3
                              ? residual(rows.first().applyAsInt(row) + axis)
                              : Double.NaN));
    }
    book.ifPresent(rowsInRounds -> addMeans(rowsInRounds, columns));
    List<Column> inputs =
        columns.kept(
            rows.layer().columns(), rows.layer().has("redundancy") ? RESULT_FIELDS : Set.of());
    return rows.drawn(drawing, new Columns().addAll(inputs).addAll(columns.list()).list());
  }

  /** The rows of one mean share its number, and show its residual and its tests. */
  private void addMeans(BookRows readings, Columns columns) {
    IntPredicate meaned = row -> readings.meanOf(row).isPresent();
    columns
        .add(Column.integer("mean_no", row -> meaned.test(row) ? leading[row] + 1 : Double.NaN))
        .real("mean", row -> meaned.test(row) ? inUsersUnit(leading[row], 0) : Double.NaN)
        .real(
            "to_mean",
            row ->
                meaned.test(row)
                    ? ObservationRows.small(
                        readings.reduction().residual(readings.table().readingOf(row)).value(),
                        network.observation(leading[row]).kind().angular())
                    : Double.NaN);
  }

  private double residual(int i) {
    if (outcome.classical() == null) {
      return solution.residual(i);
    }
    State state = outcome.state();
    return network.observation(i).residual(network.observation(i).compute(state, new Gradient()));
  }

  /** Angles are decimal degrees, or gon for a user of gon. */
  private double inUsersUnit(int i, double correction) {
    Observation o = network.observation(i);
    double value = o.value() + correction;
    if (o.kind().angular()) {
      return Math.toDegrees(o.kind().fromBasic(Angles.positive(o.kind().toBasic(value))))
          / (outcome.survey().angleUnit() == AngleUnit.GON ? 0.9 : 1);
    }
    if (o.kind().isCoordinate() && o.kind().usesPlane()) {
      return outcome.survey().points().frame().toLayer(value, value).x;
    }
    return o.kind().isVector() ? Double.NaN : value / outcome.survey().points().lengthUnit();
  }

  private @Nullable String flag(int row) {
    int i = leading[row];
    Flag ofReading = book.map(readings -> readings.flag(row)).orElse(Flag.SOUND);
    if (ofReading.compareTo(Flag.DOUBTFUL) > 0) {
      return ofReading.label();
    }
    if (i < 0 || solution.skipped(i)) {
      return i < 0 ? "disabled" : "skipped";
    }
    if (solution.rejected(i) || (!rank.isEmpty() && rank.containsKey(i))) {
      return solution.rejected(i) ? "rejected" : "suspect";
    }
    return solution.robustWeight(i) < 0.5
        ? "downweighted"
        : solution.redundancy(i) < Solution.UNCHECKED ? "unchecked" : ofReading.label();
  }
}
