package org.surveynet.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.input.Cells;
import org.surveynet.internal.input.Inputs;
import org.surveynet.internal.input.Table;
import org.surveynet.internal.layer.Column;
import org.surveynet.internal.layer.Layer;
import org.surveynet.internal.output.Columns;
import org.surveynet.internal.output.ObservationRows;
import org.surveynet.network.AngleUnit;
import org.surveynet.network.Angles;
import org.surveynet.network.SurveyException.Problem;
import org.surveynet.network.Words;
import org.surveynet.reduce.Mean;
import org.surveynet.reduce.Repetition;
import org.surveynet.reduce.Rounds;
import org.surveynet.reduce.TapedRun;

/** Groups the rows of a field book by what they measure, and reduces each group. */
final class Readings {
  private static final Param<Double> SD_AIMING =
      Param.number("sd_aiming", "Aiming error (arcseconds)", "For repetition angles.", 0, 1e4)
          .advanced();
  private static final Param<Double> SD_READING =
      Param.number("sd_reading", "Reading error (arcseconds)", "For repetition angles.", 0, 1e4)
          .advanced();
  private static final Param<Double> TAPE_EXPANSION =
      Param.number(
              "tape_expansion",
              "Expansion of the tape (ppm per degree)",
              "That of steel by default.",
              0,
              1000)
          .or(12.5)
          .advanced();
  private static final Param<Double> TAPE_TEMPERATURE =
      Param.number(
              "tape_temperature",
              "Standard temperature of the tape",
              "At which it has its nominal length, in degrees Celsius.",
              -50,
              60)
          .or(20.0)
          .advanced();

  static final List<Param<?>> PARAMS =
      List.of(SD_AIMING, SD_READING, TAPE_EXPANSION, TAPE_TEMPERATURE);

  /** Readings of one angle that differ by more than this are not the same angle. */
  private static final double APART = Math.toRadians(0.5);

  private static final List<String> TEXTS =
      List.of("kind", "station", "backsight", "target", "value", "setup", "flag");
  private static final List<String> NUMBERS =
      List.of(
          "sd",
          "hi",
          "ht",
          "length_km",
          "n_setups",
          "rounds",
          "count",
          "sd_one",
          "sd_mean",
          "avg_err",
          "prob_err",
          "limit_err",
          "c_temp",
          "c_slope",
          "c_sea",
          "out_back",
          "tolerance",
          "rel_n");

  private final Table table;
  private final Arguments arguments;
  private final Run run;
  private final AngleUnit unit;
  private final Map<String, Cells> cells = new HashMap<>();
  private final List<Map<String, Object>> reduced = new ArrayList<>();
  private final double[] residual;
  private final double[] collimation;
  private final BitSet doubtful = new BitSet();

  Readings(Table table, Arguments arguments, Run run) {
    this.table = table;
    this.arguments = arguments;
    this.run = run;
    unit = Inputs.angleUnit(arguments);
    Stream.of("kind", "station", "target", "value")
        .forEach(field -> cells.put(field, table.required(field)));
    residual = DoubleStream.generate(() -> Double.NaN).limit(table.layer().size()).toArray();
    collimation = residual.clone();
    IntStream.range(0, residual.length)
        .filter(row -> cells("enabled").truth(row, true))
        .boxed()
        .collect(Collectors.groupingBy(this::quantity, LinkedHashMap::new, Collectors.toList()))
        .forEach((quantity, rows) -> reduce(quantity.get(0), rows));
  }

  private Cells cells(String field) {
    return cells.computeIfAbsent(field, table::cells);
  }

  private String text(String field, int row) {
    return Objects.requireNonNullElse(cells(field).text(row), "");
  }

  private double number(String field, int row, double ifEmpty) {
    return cells(field).text(row) == null ? ifEmpty : cells(field).number(row);
  }

  /**
   * What a row measures. The targets of a set belong together, and so do a tape's runs out and
   * back.
   */
  private List<String> quantity(int row) {
    String kind = cells("kind").kind(row);
    String station = cells("station").requiredText(row);
    String target = cells("target").requiredText(row);
    cells("value").requiredText(row);
    return switch (kind) {
      case "direction" -> List.of(kind, station, text("setup", row));
      case "tape" -> Stream.concat(Stream.of(kind), Stream.of(station, target).sorted()).toList();
      case "angle", "repetition", "azimuth", "zenith", "distance", "slope", "dh" ->
          List.of(
              kind,
              station,
              target,
              text("backsight", row),
              text("setup", row),
              text("hi", row),
              text("ht", row));
      default ->
          throw cells("kind")
              .error(
                  Problem.BAD_VALUE,
                  row,
                  "is '"
                      + cells("kind").text(row)
                      + "'. Write direction, angle, repetition, azimuth, zenith, distance, slope,"
                      + " dh or tape.");
    };
  }

  private void reduce(String kind, List<Integer> rows) {
    switch (kind) {
      case "direction" -> rounds(rows);
      case "tape" -> tape(rows);
      case "repetition" -> mean("angle", rows, this::repeated, this::sdOfRepeated);
      case "zenith" -> zenith(rows);
      case "angle", "azimuth" ->
          mean(
              kind,
              rows,
              row -> cells("value").angle(row, unit),
              row -> cells("sd").deviation(row, true, 0));
      default ->
          mean(
              kind,
              rows,
              cells("value")::number,
              row -> cells("sd").deviation(row, false, Math.abs(cells("value").number(row))));
    }
  }

  private Map<String, Object> observation(
      String kind, int row, double value, int count, double sdOfOne, double sdOfMean) {
    boolean angular = isAngular(kind);
    Map<String, Object> o =
        new HashMap<>(
            Map.of(
                "kind",
                kind,
                "value",
                ObservationRows.valueText(value, angular, unit, 1),
                "count",
                (double) count));
    Stream.of("station", "backsight", "target", "setup")
        .forEach(field -> o.put(field, text(field, row)));
    Stream.of("hi", "ht", "length_km", "n_setups")
        .forEach(field -> o.put(field, cells(field).number(row)));
    o.putAll(
        Map.of(
            "sd_one",
            ObservationRows.small(sdOfOne, angular),
            "sd_mean",
            ObservationRows.small(sdOfMean, angular),
            "prob_err",
            0.6745 * ObservationRows.small(sdOfOne, angular),
            "limit_err",
            2 * ObservationRows.small(sdOfOne, angular)));
    reduced.add(o);
    return o;
  }

  private static boolean isAngular(String kind) {
    return Set.of("direction", "angle", "azimuth", "zenith").contains(kind);
  }

  /**
   * Weights come from the field weight, or else from the standard deviations if every reading has
   * one.
   */
  private Map<String, Object> mean(
      String kind, List<Integer> rows, IntToDoubleFunction value, IntToDoubleFunction sd) {
    boolean angular = isAngular(kind);
    double[] sds = rows.stream().mapToDouble(sd::applyAsDouble).toArray();
    boolean stated = Arrays.stream(sds).allMatch(s -> s > 0);
    double[] weights =
        IntStream.range(0, sds.length)
            .mapToDouble(
                k ->
                    cells("weight").text(rows.get(k)) != null
                        ? cells("weight").positive(rows.get(k))
                        : stated ? Math.pow(sds[0] / sds[k], 2) : 1)
            .toArray();
    Mean mean =
        Mean.of(rows.stream().mapToDouble(value::applyAsDouble).toArray(), weights, angular);
    Map<String, Object> o =
        observation(
            kind, rows.get(0), mean.value(), rows.size(), mean.sdOfUnitWeight(), mean.sdOfMean());
    o.put("avg_err", ObservationRows.small(mean.averageError(), angular));
    o.put(
        "sd",
        ObservationRows.small(
            Math.sqrt(
                    IntStream.range(0, sds.length)
                        .mapToDouble(k -> Math.pow(weights[k] * sds[k], 2))
                        .sum())
                / Arrays.stream(weights).sum(),
            angular));
    o.put("rounds", angular ? (double) rows.size() : Double.NaN);
    IntStream.range(0, rows.size())
        .forEach(k -> mark(rows.get(k), mean.residuals()[k], angular, mean.doubtful().get(k), o));
    return o;
  }

  private void mark(
      int row, double v, boolean angular, boolean doubted, Map<String, Object> observation) {
    if (angular && Math.abs(v) > APART) {
      throw table.error(
          Problem.BAD_VALUE,
          row,
          "this reading is "
              + unit.format(Math.abs(v), 0)
              + " from the mean of its kind. Check its value, target, round and face, and"
              + " --angle-unit.");
    }
    residual[row] = ObservationRows.small(v, angular);
    doubtful.set(row, doubted);
    if (doubted) {
      observation.put("flag", "doubtful");
    }
  }

  /** Where both faces are read, each face's mean counts half, so the index error drops out. */
  private void zenith(List<Integer> rows) {
    IntToDoubleFunction reading = row -> cells("value").angle(row, unit);
    IntPredicate second = row -> Math.sin(reading.applyAsDouble(row)) < 0;
    ToDoubleFunction<Boolean> ofFace =
        face ->
            rows.stream()
                .filter(row -> second.test(row) == face)
                .mapToDouble(row -> Rounds.zenith(reading.applyAsDouble(row)))
                .average()
                .orElse(Double.NaN);
    double index = (ofFace.applyAsDouble(false) - ofFace.applyAsDouble(true)) / 2;
    if (Math.abs(index) > APART) {
      throw table.error(
          Problem.BAD_VALUE,
          rows.get(0),
          "the zenith readings on the two faces do not add up to a full turn. Check them and"
              + " --angle-unit.");
    }
    Map<String, Object> o =
        mean(
            "zenith",
            rows,
            row ->
                Rounds.zenith(reading.applyAsDouble(row))
                    + (Double.isNaN(index) ? 0 : second.test(row) ? index : -index),
            row -> cells("sd").deviation(row, true, 0));
    if (!Double.isNaN(index)) {
      o.put("rounds", rows.size() / 2.0);
      Stream.of("sd_one", "sd_mean", "avg_err", "prob_err", "limit_err")
          .forEach(
              field ->
                  o.computeIfPresent(
                      field,
                      (f, error) ->
                          (double) error * Math.sqrt((rows.size() - 1.0) / (rows.size() - 2))));
      rows.forEach(row -> collimation[row] = 2 * index / Angles.ARCSECOND);
    }
  }

  private int count(int row) {
    table.required("count").requiredText(row);
    return (int) Math.max(1, cells("count").positive(row));
  }

  private double repeated(int row) {
    double total = cells("value").angle(row, unit);
    double rough = cells("rough").angle(row, unit);
    if (Double.isNaN(rough) && total < Angles.TURN) {
      run.warn(
          table.layer().where(row)
              + ": without the field rough, the circle is taken not to have passed a full turn.");
    }
    return Double.isNaN(rough) ? total / count(row) : Repetition.angle(total, count(row), rough);
  }

  private double sdOfRepeated(int row) {
    double own = cells("sd").deviation(row, true, 0);
    return own > 0
        ? own
        : Angles.ARCSECOND
            * Repetition.sd(
                arguments.find(SD_AIMING).orElse(Double.NaN),
                arguments.find(SD_READING).orElse(Double.NaN),
                count(row));
  }

  private void rounds(List<Integer> rows) {
    Rounds set =
        Rounds.of(
            rows.stream()
                .map(
                    row ->
                        new Rounds.Reading(
                            text("round", row),
                            text("target", row),
                            face(row),
                            cells("value").angle(row, unit)))
                .toList());
    Map<String, Map<String, Object>> byTarget = new HashMap<>();
    for (int k = 0; k < rows.size(); k++) {
      int row = rows.get(k);
      int count = set.rounds().getOrDefault(text("target", row), 1);
      Map<String, Object> o =
          byTarget.computeIfAbsent(
              text("target", row),
              target ->
                  observation(
                      "direction",
                      row,
                      set.directions().getOrDefault(target, 0.0),
                      count,
                      set.sdOfRound(),
                      set.sdOfRound() / Math.sqrt(count)));
      o.put("rounds", (double) count);
      o.put(
          "sd",
          ObservationRows.small(cells("sd").deviation(row, true, 0), true) / Math.sqrt(count));
      double fromFirst =
          Math.abs(
              Math.asin(
                  Math.sin(
                      cells("value").angle(row, unit)
                          - cells("value").angle(firstOfPointing(rows, row), unit))));
      double disagreement =
          Math.abs(set.collimation()[k]) > fromFirst ? Math.abs(set.collimation()[k]) : fromFirst;
      mark(
          row,
          disagreement > 2 * APART ? disagreement : set.residuals()[k],
          true,
          set.doubtful().get(k),
          o);
      collimation[row] = set.collimation()[k] / Angles.ARCSECOND;
    }
  }

  private int firstOfPointing(List<Integer> rows, int row) {
    return rows.stream()
        .filter(
            r ->
                text("round", r).equals(text("round", row))
                    && text("target", r).equals(text("target", row)))
        .findFirst()
        .orElse(row);
  }

  private int face(int row) {
    return switch (text("face", row).toLowerCase(Locale.ROOT)) {
      case "" -> 0;
      case "1", "i", "l", "left", "fl", "左", "盘左" -> 1;
      case "2", "ii", "r", "right", "fr", "右", "盘右" -> 2;
      default ->
          throw cells("face")
              .error(Problem.BAD_VALUE, row, "is '" + text("face", row) + "'. Write 1 or 2.");
    };
  }

  /** The rows with one station and round make a run. */
  private void tape(List<Integer> rows) {
    Function<Integer, TapedRun.Bay> bay =
        row -> {
          TapedRun.Bay b =
              new TapedRun.Bay(
                  cells("value").positive(row) + number("front", row, 0) - number("rear", row, 0),
                  cells("temp").number(row),
                  number("rise", row, 0));
          if (Math.abs(b.rise()) >= b.length()) {
            throw table.error(
                Problem.BAD_VALUE,
                row,
                "the bay's rise is not less than its length. Give value, front, rear and rise in"
                    + " metres.");
          }
          return b;
        };
    List<TapedRun> runs =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> List.of(text("station", row), text("round", row)),
                    LinkedHashMap::new,
                    Collectors.mapping(bay, Collectors.toList())))
            .values()
            .stream()
            .map(
                bays ->
                    TapedRun.of(
                        bays,
                        arguments.get(TAPE_EXPANSION) / 1e6,
                        arguments.get(TAPE_TEMPERATURE),
                        arguments.get(Inputs.MEAN_HEIGHT)))
            .toList();
    double[] lengths = runs.stream().mapToDouble(TapedRun::length).toArray();
    Mean mean = Mean.of(lengths, Arrays.stream(lengths).map(l -> 1).toArray(), false);
    Map<String, Object> o =
        observation(
            "distance",
            rows.get(0),
            mean.value(),
            runs.size(),
            mean.sdOfUnitWeight(),
            mean.sdOfMean());
    ToDoubleFunction<ToDoubleFunction<TapedRun>> inMillimetres =
        figure -> 1000 * runs.stream().mapToDouble(figure).average().orElse(0);
    double spread =
        runs.size() < 2
            ? Double.NaN
            : Arrays.stream(lengths).max().orElse(0) - Arrays.stream(lengths).min().orElse(0);
    o.putAll(
        Map.of(
            "c_temp",
            inMillimetres.applyAsDouble(TapedRun::temperature),
            "c_slope",
            inMillimetres.applyAsDouble(TapedRun::slope),
            "c_sea",
            inMillimetres.applyAsDouble(TapedRun::seaLevel),
            "out_back",
            1000 * spread,
            "tolerance",
            1000 * runs.get(0).limit(),
            "rel_n",
            mean.value() / mean.sdOfMean()));
    String baseline = "The baseline " + o.get("station") + "-" + o.get("target");
    if (runs.size() < 2) {
      run.warn(baseline + " was taped only once, so it is not checked.");
    } else if (spread > runs.get(0).limit()
        || mean.value() / mean.sdOfMean() < TapedRun.LEAST_RATIO) {
      o.put("flag", "fail");
      run.warn(
          baseline
              + " fails: its runs differ by "
              + Words.fixed(1000 * spread, 1)
              + " mm against a limit of "
              + Words.fixed(1000 * runs.get(0).limit(), 1)
              + " mm, and it reaches "
              + Words.ratio(mean.value() / mean.sdOfMean())
              + " against "
              + Words.ratio(TapedRun.LEAST_RATIO)
              + ".");
    }
  }

  Layer observations(boolean useScatter) {
    Columns columns = new Columns();
    TEXTS.forEach(
        field ->
            columns.text(
                field,
                row ->
                    reduced.get(row).get(field) instanceof String text && !text.isEmpty()
                        ? text
                        : null));
    for (String field : NUMBERS) {
      Column column =
          Column.real(
              field,
              row ->
                  reduced
                              .get(row)
                              .get(
                                  useScatter
                                          && field.equals("sd")
                                          && (double) reduced.get(row).getOrDefault("sd_mean", 0.0)
                                              > 0
                                      ? "sd_mean"
                                      : field)
                          instanceof Double number
                      ? number
                      : Double.NaN);
      if (field.equals("sd")
          || IntStream.range(0, reduced.size()).anyMatch(row -> column.get(row) != null)) {
        columns.add(column);
      }
    }
    return Layer.table("observations", reduced.size(), columns.list());
  }

  Layer annotated() {
    Columns columns =
        new Columns()
            .real("residual", row -> residual[row])
            .real("face_diff", row -> collimation[row])
            .text("flag", row -> doubtful.get(row) ? "doubtful" : null);
    Set<String> stale =
        table.layer().has("face_diff") ? Set.of("residual", "face_diff", "flag") : Set.of();
    return Layer.table(
        "readings",
        residual.length,
        new Columns()
            .addAll(columns.kept(table.layer().columns(), stale))
            .addAll(columns.list())
            .list());
  }

  void summarise() {
    run.note("readings", residual.length);
    run.note("observations", reduced.size());
    run.note("doubtful", doubtful.cardinality());
    run.note(
        "verdict",
        reduced.stream().anyMatch(o -> "fail".equals(o.get("flag")))
            ? "fail"
            : reduced.stream()
                    .anyMatch(o -> o.get("out_back") instanceof Double spread && !spread.isNaN())
                ? "pass"
                : "not assessed");
    if (!doubtful.isEmpty()) {
      run.warn(
          "Doubtful by Chauvenet's criterion, but kept in the means: "
              + Words.list(doubtful.stream().mapToObj(table.layer()::where).toList())
              + ". Set enabled to false to leave one out.");
    }
  }
}
