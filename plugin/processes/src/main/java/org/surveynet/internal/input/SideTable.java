package org.surveynet.internal.input;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.cells.Cells;
import org.surveynet.internal.cells.Deviation;
import org.surveynet.internal.cells.Fields;
import org.surveynet.internal.cells.Numerals;
import org.surveynet.internal.cells.Vocabulary;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.plan.Measure;
import org.surveynet.internal.plan.PlannedSide;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Words;

/** The sides layer, read. Rows and legs that join the same two points become one side. */
public final class SideTable {
  /** Where a result keeps a side's own sd_az, since that field then holds the side's precision. */
  private static final String GIVEN_SD_AZ = "given_sdaz";

  private static final List<String> OVERRIDES =
      List.of(
          "sd_dir",
          "sd_angle",
          "sd_dist",
          "sd_ppm",
          "sd_level",
          "sd_gnss",
          "length_km",
          "cost",
          "required");

  private final Fields table;
  private final PointTable points;
  private final Instrument instrument;
  private final Arguments arguments;
  private final Map<String, Cells> cells = new LinkedHashMap<>();
  private final Cells measure;
  private final List<Side> sides = new ArrayList<>();
  private final List<List<Integer>> rows = new ArrayList<>();
  private final Map<String, Set<Measure>> parsed = new HashMap<>();

  SideTable(Arguments arguments, PointTable points, Instrument instrument, Progress progress) {
    this.arguments = arguments;
    this.points = points;
    this.instrument = instrument;
    table =
        new Fields(
            arguments.findLayer(Inputs.SIDES).orElse(Layer.table("sides", 0, List.of())),
            arguments,
            arguments.given(Inputs.SIDES) ? Inputs.SIDE_FIELDS : List.of());
    measure = table.cells("measure");
    OVERRIDES.forEach(field -> cells.put(field, table.cells(field)));
    cells.put(GIVEN_SD_AZ, table.cells(table.layer.has("rel_n") ? GIVEN_SD_AZ : "sd_az"));
    SideEnds ends = new SideEnds(table, points, arguments.get(Inputs.SNAP), progress);
    Map<Long, Integer> seen = new HashMap<>();
    for (int row = 0; row < table.layer.size(); row++) {
      for (Side side : ends.of(row)) {
        int index = seen.computeIfAbsent(Side.key(side.from(), side.to()), key -> sides.size());
        if (index == sides.size()) {
          sides.add(side);
          rows.add(new ArrayList<>(1));
        }
        rows.get(index).add(row);
      }
    }
  }

  public List<Side> sides() {
    return sides;
  }

  /** The first row that holds a side; -1 for a side beyond the layer's. */
  public int row(int side) {
    return side >= 0 && side < rows.size() ? rows.get(side).get(0) : -1;
  }

  private Cells cells(String field) {
    return requireNonNull(cells.get(field));
  }

  /** What is to be measured on each side, and how well. */
  public List<PlannedSide> planned(Progress progress) {
    List<PlannedSide> planned = new ArrayList<>();
    List<String> repeated = new ArrayList<>();
    for (int s = 0; s < sides.size(); s++) {
      Side side = sides.get(s);
      Map<Measure, Double> sd = new EnumMap<>(Measure.class);
      boolean twice = false;
      for (int row : rows.get(s)) {
        for (Measure m : measures(row)) {
          twice |= sd.putIfAbsent(m, sd(m, side, row)) != null;
        }
      }
      if (twice) {
        repeated.add(
            points.points().get(side.from()).id() + "-" + points.points().get(side.to()).id());
      }
      planned.add(new PlannedSide(side, sd));
    }
    if (!repeated.isEmpty()) {
      progress.warn("Planned more than once, but counted once: " + Words.list(repeated) + ".");
    }
    if (arguments.given(Inputs.MEASURE)
        && !sides.isEmpty()
        && IntStream.range(0, table.layer.size()).allMatch(row -> measure.text(row) != null)) {
      progress.warn(
          "--measure has no effect on "
              + table.layer.source()
              + ", where every row says what to measure.");
    }
    return planned;
  }

  /** A side that is not in the layer, measured as the options say. */
  public PlannedSide byDefault(Side side) {
    return new PlannedSide(
        side, measures(-1).stream().collect(Collectors.toMap(m -> m, m -> sd(m, side, -1))));
  }

  private Set<Measure> measures(int row) {
    String own = row < 0 ? null : measure.text(row);
    return parsed.computeIfAbsent(
        own == null ? arguments.get(Inputs.MEASURE) : own,
        text -> {
          Set<Measure> found = EnumSet.noneOf(Measure.class);
          boolean understood = true;
          for (String word : Numerals.narrow(text).split("[+,;、]", -1)) {
            String kind = Vocabulary.KIND_WORDS.getOrDefault(Vocabulary.plain(word), "");
            Arrays.stream(Measure.values())
                .filter(m -> kind(m).name().equals(kind))
                .forEach(found::add);
            understood &=
                kind.equals("none") || found.stream().anyMatch(m -> kind(m).name().equals(kind));
          }
          String expected =
              "directions or angles, distance, azimuth, levelling, gnss or none, joined by +";
          boolean valid =
              understood && !found.containsAll(List.of(Measure.DIRECTIONS, Measure.ANGLES));
          Inputs.MEASURE.require(valid || own != null, text, expected);
          if (!valid) {
            throw measure.error(
                Problem.BAD_VALUE, row, "is '" + text + "'. Write " + expected + ".");
          }
          return found;
        });
  }

  private static Kind kind(Measure measure) {
    return switch (measure) {
      case DIRECTIONS -> Kinds.DIRECTION;
      case ANGLES -> Kinds.ANGLE;
      case DISTANCE -> Kinds.DISTANCE;
      case AZIMUTH -> Kinds.AZIMUTH;
      case LEVELLING -> Kinds.DH;
      case GNSS -> Kinds.VECTOR.get(0);
    };
  }

  private double sd(Measure m, Side side, int row) {
    double km = row < 0 || m != Measure.LEVELLING ? Double.NaN : cells("length_km").positive(row);
    double length = Double.isNaN(km) ? points.length(side.from(), side.to()) : 1000 * km;
    if (Double.isNaN(length)) {
      Point lacking =
          points
              .points()
              .get(points.points().get(side.from()).hasPosition() ? side.to() : side.from());
      throw table.error(
          Problem.BAD_VALUE,
          row,
          "the point "
              + lacking.id()
              + " has no position. A plan needs a rough one"
              + (m == Measure.LEVELLING ? ", or the side's length_km." : "."));
    }
    double own = row < 0 ? Double.NaN : override(m, row, length);
    return (Double.isNaN(own) ? instrument.sd(kind(m), length) : own)
        / (kind(m).angular() ? instrument.rootOfRounds(Double.NaN) : 1);
  }

  private double override(Measure m, int row, double length) {
    ToDoubleFunction<String> angular = field -> cells(field).deviation(row, true, 0);
    return switch (m) {
      case DIRECTIONS ->
          cells("sd_dir").text(row) != null || arguments.given(Inputs.SD_DIRECTION)
              ? angular.applyAsDouble("sd_dir")
              : angular.applyAsDouble("sd_angle") / Math.sqrt(2);
      case ANGLES ->
          cells("sd_angle").text(row) != null || arguments.given(Inputs.SD_ANGLE)
              ? angular.applyAsDouble("sd_angle")
              : angular.applyAsDouble("sd_dir") * Math.sqrt(2);
      case AZIMUTH -> angular.applyAsDouble(GIVEN_SD_AZ);
      case DISTANCE -> distance(row, length);
      case LEVELLING -> cells("sd_level").deviation(row, false, 0) * Math.sqrt(length / 1000);
      case GNSS -> cells("sd_gnss").deviation(row, false, length);
    };
  }

  private double distance(int row, double length) {
    String constant = cells("sd_dist").text(row);
    double ppm = cells("sd_ppm").number(row);
    if (constant == null && Double.isNaN(ppm)) {
      return Double.NaN;
    }
    double fixedPart = constant == null ? 0 : Deviation.length(constant).at(length);
    if (Double.isNaN(fixedPart)) {
      throw cells("sd_dist")
          .error(
              Problem.BAD_VALUE,
              row,
              "is '" + constant + "'. Write millimetres, such as 3 or 3mm+2ppm.");
    }
    double sd = fixedPart + (Double.isNaN(ppm) ? 0 : ppm * length / 1e6);
    if (!(sd > 0) || fixedPart < 0 || ppm < 0) {
      throw table.error(
          Problem.BAD_VALUE,
          row,
          "sd_dist and sd_ppm must not be negative, and one must be above zero.");
    }
    return sd;
  }

  /** NaN unless the side's row gives a cost. */
  public double cost(int side) {
    double cost = row(side) < 0 ? Double.NaN : cells("cost").number(row(side));
    if (cost < 0) {
      throw cells("cost").error(Problem.BAD_VALUE, row(side), "must not be negative.");
    }
    return cost;
  }

  public boolean required(int side) {
    return row(side) >= 0
        && rows.get(side).stream().anyMatch(row -> cells("required").truth(row, false));
  }

  /** The side's levelled length in metres; NaN unless its row gives one. */
  double levelledLength(int side) {
    return 1000 * cells("length_km").positive(row(side));
  }

  /** What the rows say to measure on a side, for a result of a run that did not use the plan. */
  public String measureText(int side) {
    return row(side) < 0
        ? "none"
        : rows.get(side).stream()
            .map(row -> Objects.requireNonNullElse(measure.text(row), ""))
            .filter(t -> !t.isEmpty())
            .distinct()
            .collect(Collectors.joining("+"));
  }

  /**
   * The plan's own fields under our names, by side, each from the first of its rows that has a
   * value.
   */
  public List<Column> planColumns() {
    return cells.entrySet().stream()
        .flatMap(
            e ->
                e.getValue()
                    .as(e.getKey())
                    .map(
                        c ->
                            c.from(
                                s ->
                                    row(s) < 0
                                        ? -1
                                        : rows.get(s).stream()
                                            .filter(r -> c.get(r) != null)
                                            .findFirst()
                                            .orElse(-1))))
        .toList();
  }

  /** The layer's other columns, by side. */
  public List<Column> otherColumns() {
    return table.unused().stream().map(c -> c.from(this::row)).toList();
  }

  public Layer layer() {
    return table.layer;
  }
}
