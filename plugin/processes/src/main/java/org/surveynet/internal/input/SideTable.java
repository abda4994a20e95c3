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
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.cells.Cells;
import org.surveynet.internal.cells.DeviationText;
import org.surveynet.internal.cells.Fields;
import org.surveynet.internal.cells.Numerals;
import org.surveynet.internal.cells.Vocabulary;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Sensor;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.plan.Measure;
import org.surveynet.internal.plan.PlannedSide;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.weights.Deviation;
import org.surveynet.internal.weights.StochasticModel;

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
  private final StochasticModel model;
  private final Arguments arguments;
  private final Map<String, Cells> cells = new LinkedHashMap<>();
  private final Cells measure;
  private final List<Side> sides = new ArrayList<>();
  private final List<List<Integer>> rows = new ArrayList<>();
  private final Map<String, Set<Measure>> parsed = new HashMap<>();

  SideTable(Arguments arguments, PointTable points, StochasticModel model, Progress progress) {
    this.arguments = arguments;
    this.points = points;
    this.model = model;
    table =
        new Fields(
            arguments.findLayer(Inputs.SIDES).orElse(Layer.table("sides", 0, List.of())),
            arguments,
            arguments.given(Inputs.SIDES) ? Inputs.SIDE_FIELDS : List.of());
    measure = table.cells("measure");
    OVERRIDES.forEach(field -> cells.put(field, table.cells(field)));
    cells.put(GIVEN_SD_AZ, table.cells(table.layer().has("rel_n") ? GIVEN_SD_AZ : "sd_az"));
    SideEnds ends = new SideEnds(table, points, arguments.get(Inputs.SNAP), progress);
    Map<Long, Integer> seen = new HashMap<>();
    for (int row = 0; row < table.layer().size(); row++) {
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
      double levelled = Double.NaN;
      for (int row : rows.get(s)) {
        for (Measure m : measures(row)) {
          levelled = m == Measure.LEVELLING && !sd.containsKey(m) ? levelled(row) : levelled;
          twice |= sd.putIfAbsent(m, sd(m, side, row)) != null;
        }
      }
      if (twice) {
        repeated.add(
            points.points().get(side.from()).id() + "-" + points.points().get(side.to()).id());
      }
      planned.add(new PlannedSide(side, sd, levelled));
    }
    if (!repeated.isEmpty()) {
      progress.warn(Message.of("sides.repeated", Argument.list(repeated)));
    }
    if (arguments.given(Inputs.MEASURE)
        && !sides.isEmpty()
        && IntStream.range(0, table.layer().size()).allMatch(row -> measure.text(row) != null)) {
      progress.warn(Message.of("sides.measure_unused", table.layer().source()));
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
                .filter(m -> m.kind().name().equals(kind))
                .forEach(found::add);
            understood &=
                kind.equals("none") || found.stream().anyMatch(m -> m.kind().name().equals(kind));
          }
          Message expected = Message.of("expected.measure");
          boolean valid =
              understood && !found.containsAll(List.of(Measure.DIRECTIONS, Measure.ANGLES));
          Inputs.MEASURE.require(valid || own != null, text, expected);
          if (!valid) {
            throw measure.error(
                Problem.BAD_VALUE,
                row,
                Message.of("sides.bad_measure", measure.heading(), text, expected));
          }
          return found;
        });
  }

  private double levelled(int row) {
    return row < 0 ? Double.NaN : 1000 * cells("length_km").positive(row);
  }

  private double sd(Measure m, Side side, int row) {
    Observation sight =
        Observation.of(m.kind(), side.from(), side.to(), Double.NaN, Double.NaN)
            .withLevelled(m == Measure.LEVELLING ? levelled(row) : Double.NaN);
    Optional<Point> lacking =
        Stream.of(side.from(), side.to())
            .map(points.points()::get)
            .filter(p -> !p.hasPosition())
            .findFirst();
    if (lacking.isPresent() && Double.isNaN(sight.levelled())) {
      Message why =
          Message.of(
              m == Measure.LEVELLING ? "sides.no_position_or_length" : "sides.no_position",
              Argument.point(lacking.get().id()));
      throw table.error(Problem.BAD_VALUE, row, why);
    }
    return model.sd(
        m.kind(),
        model.length(sight),
        new StochasticModel.Effort(row < 0 ? null : own(m, row), Double.NaN, Double.NaN));
  }

  /** What the row puts in place of the instrument's precision, if anything. */
  private @Nullable Deviation own(Measure m, int row) {
    return switch (m) {
      case DIRECTIONS -> angular(row, Sensor.DIRECTION, "sd_dir", "sd_angle", 1 / Math.sqrt(2));
      case ANGLES -> angular(row, Sensor.ANGLE, "sd_angle", "sd_dir", Math.sqrt(2));
      case AZIMUTH -> cells(GIVEN_SD_AZ).deviation(row, true);
      case DISTANCE -> distance(row);
      case LEVELLING -> cells("sd_level").deviation(row, false);
      case GNSS -> cells("sd_gnss").deviation(row, false);
    };
  }

  /**
   * Directions and angles follow from each other where neither row nor instrument states their own.
   */
  private @Nullable Deviation angular(
      int row, Sensor sensor, String field, String other, double factor) {
    Deviation own = cells(field).deviation(row, true);
    if (own != null || model.instrument().stated().containsKey(sensor)) {
      return own;
    }
    Deviation related = cells(other).deviation(row, true);
    return related == null ? null : Deviation.of(factor * related.constant());
  }

  private @Nullable Deviation distance(int row) {
    String text = cells("sd_dist").text(row);
    double ppm = cells("sd_ppm").number(row);
    if (text == null && Double.isNaN(ppm)) {
      return null;
    }
    Deviation written = text == null ? Deviation.of(0) : DeviationText.length(text);
    if (Double.isNaN(written.constant())) {
      throw table.error(
          Problem.BAD_VALUE,
          row,
          Message.of("sides.bad_sd", cells("sd_dist").heading(), String.valueOf(text)));
    }
    Deviation sd =
        new Deviation(written.constant(), written.share() + (Double.isNaN(ppm) ? 0 : ppm / 1e6));
    if (!sd.isPositive() || ppm < 0) {
      throw table.error(Problem.BAD_VALUE, row, Message.of("sides.negative_sd"));
    }
    return sd;
  }

  /** NaN unless the side's row gives a cost. */
  public double cost(int side) {
    double cost = row(side) < 0 ? Double.NaN : cells("cost").number(row(side));
    if (cost < 0) {
      throw cells("cost")
          .error(
              Problem.BAD_VALUE,
              row(side),
              Message.of("sides.negative_cost", cells("cost").heading()));
    }
    return cost;
  }

  public boolean required(int side) {
    return row(side) >= 0
        && rows.get(side).stream().anyMatch(row -> cells("required").truth(row, false));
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
    return table.layer();
  }
}
