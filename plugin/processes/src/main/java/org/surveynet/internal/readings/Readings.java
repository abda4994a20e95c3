package org.surveynet.internal.readings;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.cells.Cells;
import org.surveynet.internal.cells.Fields;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.fieldbook.Faces;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.output.ObservationRows;
import org.surveynet.internal.text.AngleUnit;

/**
 * Groups the rows of a field book by what they measure, and collects what each group reduces to.
 */
public final class Readings {

  /** Readings of one angle that differ by more than this are not the same angle. */
  static final double APART = Math.toRadians(0.5);

  final Fields table;
  final Arguments arguments;
  final Run run;
  final AngleUnit unit;
  private final Map<String, Cells> cells = new HashMap<>();
  final List<Map<String, Object>> reduced = new ArrayList<>();
  final double[] residual;
  final double[] collimation;
  final int[] face;
  final BitSet doubtful = new BitSet();

  public Readings(Fields table, Arguments arguments, Run run) {
    this.table = table;
    this.arguments = arguments;
    this.run = run;
    unit = Inputs.angleUnit(arguments);
    Stream.of("kind", "station", "target", "value")
        .forEach(field -> cells.put(field, table.required(field)));
    residual = DoubleStream.generate(() -> Double.NaN).limit(table.layer().size()).toArray();
    collimation = residual.clone();
    face = new int[residual.length];
    findFaces();
    IntStream.range(0, residual.length)
        .filter(row -> cells("enabled").truth(row, true))
        .boxed()
        .collect(Collectors.groupingBy(this::quantity, LinkedHashMap::new, Collectors.toList()))
        .forEach((quantity, rows) -> reduce(quantity.get(0), rows));
  }

  private void findFaces() {
    IntStream.range(0, face.length)
        .filter(
            row ->
                cells("enabled").truth(row, true)
                    && Set.of("direction", "zenith").contains(quantity(row).get(0)))
        .boxed()
        .collect(Collectors.groupingBy(row -> List.of(text("station", row), text("target", row))))
        .values()
        .forEach(
            sight -> {
              int[] found =
                  Faces.of(
                      sight.stream()
                          .map(
                              row ->
                                  new Faces.Reading(
                                      cells("kind").kind(row).equals("zenith"),
                                      cells("value").angle(row, unit),
                                      table.layer().rowNumber().applyAsInt(row),
                                      cells("face").face(row)))
                          .toList());
              IntStream.range(0, found.length).forEach(k -> face[sight.get(k)] = found[k]);
            });
  }

  Cells cells(String field) {
    return cells.computeIfAbsent(field, table::cells);
  }

  String text(String field, int row) {
    return Objects.requireNonNullElse(cells(field).text(row), "");
  }

  double number(String field, int row, double ifEmpty) {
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
      case "direction" -> new DirectionRounds(this).rounds(rows);
      case "tape" -> new TapedBaselines(this).tape(rows);
      case "repetition" -> new RepeatedReadings(this).repetitions(rows);
      case "zenith" -> new RepeatedReadings(this).zenith(rows);
      case "angle", "azimuth" -> new RepeatedReadings(this).angles(kind, rows);
      default -> new RepeatedReadings(this).lengths(kind, rows);
    }
  }

  Map<String, Object> observation(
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

  static boolean isAngular(String kind) {
    return Set.of("direction", "angle", "azimuth", "zenith").contains(kind);
  }

  void mark(int row, double v, boolean angular, boolean doubted, Map<String, Object> observation) {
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
}
