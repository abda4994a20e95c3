package org.surveynet.internal.input;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.cells.Fields;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.geodesy.Earth;
import org.surveynet.internal.geodesy.GridDistortion;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.solve.Adjustment;
import org.surveynet.internal.solve.Settings;
import org.surveynet.internal.solve.Solution;
import org.surveynet.internal.start.Misfit;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/**
 * Guards against input that is read without error but means something else: angles in another unit,
 * x and y the other way round, feet for metres, ground distances for grid ones.
 */
public final class Plausibility {
  /** Misfits beyond this many standard deviations make other readings worth a try. */
  private static final double SUSPICIOUS = 8;

  private Plausibility() {}

  private static Optional<PointPositions> openAxes(Arguments arguments, Progress progress) {
    Fields table = new Fields(arguments.layer(Inputs.POINTS), arguments, Inputs.POINT_FIELDS);
    return arguments.given(Inputs.AXES) || !table.cells("x").exist()
        ? Optional.empty()
        : Optional.of(new PointPositions(table, arguments, progress.silent())).filter(p -> p.byXy);
  }

  /** Without angles to decide, x follows the CRS or the custom of the table's language. */
  static Arguments assumeAxes(Arguments arguments, Progress progress) {
    return openAxes(arguments, progress)
        .map(
            p ->
                choose(
                    arguments,
                    p.crs.isNone() ? p.chinese : p.crs.officiallyNorthFirst(),
                    p.crs.isNone() ? "by custom" : "as in " + p.crs.name(),
                    progress))
        .orElse(arguments);
  }

  private static Arguments choose(
      Arguments arguments, boolean xNorth, String reason, Progress progress) {
    progress.warn(
        "The column x was taken as "
            + (xNorth ? "north" : "east")
            + " and y as "
            + (xNorth ? "east" : "north")
            + ", "
            + reason
            + ". Name the columns east and north, or give --axes.");
    return arguments.with(Inputs.AXES, xNorth ? "x-north" : "x-east");
  }

  static Arguments settleAxes(Arguments arguments, Progress progress) {
    Optional<PointPositions> open = openAxes(arguments, progress);
    if (open.isEmpty()) {
      return arguments;
    }
    List<Optional<SurveyTables>> ways =
        Stream.of("x-east", "x-north")
            .map(
                way ->
                    attempt(
                        () ->
                            SurveyTables.asGiven(
                                arguments.with(Inputs.AXES, way), progress.silent())))
            .toList();
    if (ways.stream()
        .flatMap(Optional::stream)
        .noneMatch(
            s ->
                s.network().observations().stream()
                    .anyMatch(
                        o ->
                            o.kind().usesPlane()
                                && (o.kind().angular()
                                    || o.kind().isCoordinate()
                                    || o.kind().isVector())))) {
      return assumeAxes(arguments, progress);
    }
    for (ToDoubleFunction<SurveyTables> badness :
        List.<ToDoubleFunction<SurveyTables>>of(
            s -> Misfit.ofAngles(s.network()) + 0.002, s -> sigma0(s.network(), progress) + 1)) {
      double[] bad =
          ways.stream()
              .mapToDouble(way -> way.map(badness::applyAsDouble).orElse(Double.POSITIVE_INFINITY))
              .toArray();
      if (bad[0] > 5 * bad[1] || bad[1] > 5 * bad[0]) {
        return choose(
            arguments, bad[1] < bad[0], "the only way that fits the observations", progress);
      }
    }
    if (!open.get().crs.isNone()) {
      return assumeAxes(arguments, progress);
    }
    throw new Refusal(
        Problem.AMBIGUOUS,
        arguments.layer(Inputs.POINTS).source()
            + " has columns x and y, and the observations do not show which is north. Give --axes"
            + " x-east or --axes x-north.");
  }

  private static <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (Refusal e) {
      return Optional.empty();
    }
  }

  /** The angles against the given positions: this works even where nothing is redundant. */
  static void compareWithPositions(SurveyTables survey, Progress progress) {
    double misfit = Misfit.ofAngles(survey.network());
    if (misfit > 0.1 && Misfit.ofAngles(mirrored(survey.network())) < 0.1 * misfit) {
      throw mirror(survey);
    }
    if (misfit > 5e-4 && !survey.arguments().given(Inputs.ANGLE_UNIT)) {
      otherAngleUnits(survey, progress)
          .forEach(
              (unit, other) -> {
                if (Misfit.ofAngles(other) < 0.05 * misfit) {
                  throw wrongUnit(survey, Inputs.ANGLE_UNIT, unit);
                }
              });
    }
  }

  /** Where the data fit badly or not at all (infinity), refuses them if another reading fits. */
  public static void refuseIfMisread(
      SurveyTables survey, double badness, ToDoubleFunction<Network> badnessOf, Progress progress) {
    if (!(badness > SUSPICIOUS)) {
      return;
    }
    progress.phase("Trying other units", 0.6);
    Predicate<Network> fits =
        other -> badnessOf.applyAsDouble(other) < Math.min(badness / 5, 4 * SUSPICIOUS);
    Map<String, Network> lengths =
        survey.points().frame().unit() == 1 && survey.points().lengthUnit() == 1
            ? Map.of()
            : variants(survey, Inputs.LENGTH_UNIT, List.of("m", "us-ft", "ft"), progress);
    Map.of(Inputs.ANGLE_UNIT, otherAngleUnits(survey, progress), Inputs.LENGTH_UNIT, lengths)
        .forEach(
            (param, others) ->
                others.forEach(
                    (unit, other) -> {
                      if (fits.test(other)) {
                        throw wrongUnit(survey, param, unit);
                      }
                    }));
    if (survey.network().observations().stream().anyMatch(o -> o.kind().angular())
        && fits.test(mirrored(survey.network()))) {
      throw mirror(survey);
    }
  }

  /** How badly a network adjusts: infinite if it does not, NaN if nothing is redundant. */
  public static double sigma0(Network network, Progress progress) {
    return attempt(() -> Adjustment.run(network, Settings.SKIPPING, progress.silent()))
        .filter(s -> IntStream.range(0, network.observations().size()).noneMatch(s::rejected))
        .map(Solution::sigma0)
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static Map<String, Network> otherAngleUnits(SurveyTables survey, Progress progress) {
    return survey.observations().filter(ObservationTable::hasBareAngles).isEmpty()
        ? Map.of()
        : variants(survey, Inputs.ANGLE_UNIT, List.of("deg", "dms", "gon"), progress);
  }

  private static Map<String, Network> variants(
      SurveyTables survey, Param<String> param, List<String> values, Progress progress) {
    Map<String, Network> found = new LinkedHashMap<>();
    values.stream()
        .filter(v -> !v.equals(survey.arguments().get(param)))
        .forEach(
            v ->
                attempt(
                        () ->
                            SurveyTables.asGiven(
                                survey.arguments().with(param, v), progress.silent()))
                    .ifPresent(s -> found.put(v, s.network())));
    return found;
  }

  private static Network mirrored(Network network) {
    return network
        .withEarth(Earth.FLAT)
        .withPoints(
            network.points().stream().map(p -> p.at(p.north(), p.east(), p.height())).toList());
  }

  private static Refusal mirror(SurveyTables survey) {
    return new Refusal(
        Problem.AMBIGUOUS,
        "The angles fit only the mirror image of "
            + survey.points().layer().source()
            + ". Either east and north are swapped (in China and much of Europe x is north; see"
            + " --axes), or the angles run anticlockwise.");
  }

  private static Refusal wrongUnit(SurveyTables survey, Param<String> param, String unit) {
    return new Refusal(
        Problem.AMBIGUOUS,
        "The values of "
            + survey.arguments().layer(Inputs.OBSERVATIONS).source()
            + " do not fit the network as "
            + survey.arguments().get(param)
            + ", but they do as "
            + unit
            + ". Run again with "
            + param.flag()
            + " "
            + unit
            + ".");
  }

  /**
   * Warns if distances were taken on the grid although they fit better, or might be, on the ground.
   */
  public static void compareWithGround(SurveyTables survey, Solution solution, Progress progress) {
    Network network = survey.network();
    GridDistortion site = survey.points().frame().centre().orElse(null);
    int[] lengths =
        IntStream.range(0, network.observations().size())
            .filter(
                i ->
                    (network.observation(i).is(Kinds.DISTANCE)
                            || network.observation(i).is(Kinds.SLOPE))
                        && !solution.skipped(i)
                        && !solution.rejected(i))
            .toArray();
    if (site == null || network.earth().groundDistances() || lengths.length == 0) {
      return;
    }
    double height =
        network.points().stream()
            .mapToDouble(Point::height)
            .filter(Double::isFinite)
            .average()
            .orElse(network.earth().meanHeight());
    double excess =
        (1 + (height + network.earth().geoidHeight()) / Earth.RADIUS) / site.scale() - 1;
    double pull =
        Arrays.stream(lengths)
            .mapToDouble(
                i ->
                    -excess
                        * solution.residual(i)
                        * network.observation(i).value()
                        / Math.pow(solution.sd(i), 2))
            .sum();
    String difference =
        "Ground and grid distances differ by "
            + Decimals.fixed(1e6 * Math.abs(excess), 0)
            + " ppm here";
    // The sum of squares can fall by no more than twice this pull.
    if (pull > 5
        && attempt(
                () ->
                    Adjustment.run(
                        network.withEarth(network.earth().withGroundDistances(true)),
                        Settings.SKIPPING,
                        progress.silent()))
            .filter(
                ground ->
                    ground.squares()
                        < solution.squares() - 10 * Math.max(1, ground.sigma0() * ground.sigma0()))
            .isPresent()) {
      progress.warn(
          difference
              + ", and the distances fit the control much better as ground distances than as grid"
              + " distances. Use --distances ground.");
    } else if (!survey.arguments().given(Inputs.DISTANCES)
        && network.points().stream()
                .filter(p -> p.role() == Role.FIXED || p.role() == Role.WEIGHTED)
                .count()
            < 2
        && Arrays.stream(lengths)
            .anyMatch(i -> Math.abs(excess) * network.observation(i).value() > solution.sd(i))) {
      progress.warn(
          difference
              + ". They were taken as grid distances, which the control cannot check. Confirm with"
              + " --distances grid, or use --distances ground.");
    }
  }
}
