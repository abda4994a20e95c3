package org.surveynet.internal.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.cells.Fields;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.diagnose.DegreesAsMetres;
import org.surveynet.internal.diagnose.GroundOrGrid;
import org.surveynet.internal.diagnose.OtherReading;
import org.surveynet.internal.diagnose.SteepSights;
import org.surveynet.internal.geodesy.Earth;
import org.surveynet.internal.job.Survey;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.NetworkBuilder;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.plan.Plan;
import org.surveynet.internal.plan.PlannedSide;
import org.surveynet.internal.quality.Verdict;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;
import org.surveynet.internal.weights.StochasticModel;

/** The input of one run as a network, with the tables it came from. */
public final class SurveyTables {
  private final Arguments arguments;
  private final PointTable points;
  private final StochasticModel model;
  private final SideTable sides;
  private final Earth earth;
  private final @Nullable ObservationTable observations;
  private final Plan plan;
  private final Network network;

  private SurveyTables(Arguments given, boolean measured, Progress progress) {
    arguments = LoneBacksights.applyTo(ControlJoin.applyTo(given, progress), progress);
    points = new PointTable(arguments, progress);
    model = new StochasticModel(InstrumentOptions.read(arguments), points.points(), progress);
    sides = new SideTable(arguments, points, model, progress);
    earth = EarthOptions.read(arguments, points, progress);
    List<PlannedSide> planned = measured ? List.of() : sides.planned(progress);
    boolean byTable =
        measured
            || (arguments.given(Inputs.OBSERVATIONS)
                && planned.stream().allMatch(side -> side.sd().isEmpty()));
    observations =
        byTable ? ObservationTable.read(arguments, points, model, earth, measured, progress) : null;
    Network base = base(measured);
    plan = new Plan(base, planned, model.instrument().centring());
    network = byTable ? base : plan.network();
  }

  private SurveyTables(SurveyTables other, Plan plan) {
    arguments = other.arguments;
    points = other.points;
    model = other.model;
    sides = other.sides;
    earth = other.earth;
    observations = null;
    this.plan = plan;
    network = plan.network();
  }

  /** The planned sides; or, where no side plans anything, the observations without their values. */
  public static SurveyTables planned(Arguments arguments, Progress progress) {
    return new SurveyTables(ColumnAxes.byCustom(arguments, progress), false, progress)
        .reviewed(progress);
  }

  /** The observations with their values. Sides only ask for their precision. */
  public static SurveyTables measured(Arguments arguments, Progress progress) {
    return new SurveyTables(ColumnAxes.byObservations(arguments, progress), true, progress)
        .reviewed(progress);
  }

  /** The measured network as these arguments read it, in silence; empty if they cannot. */
  static Optional<Network> tryReading(Arguments arguments, Progress progress) {
    try {
      return Optional.of(new SurveyTables(arguments, true, progress.silent()).network);
    } catch (Refusal e) {
      return Optional.empty();
    }
  }

  private SurveyTables reviewed(Progress progress) {
    DegreesAsMetres degrees =
        points.frame().crs().isNone() && !arguments.given(Inputs.LENGTH_UNIT)
            ? DegreesAsMetres.of(network)
            : DegreesAsMetres.NO;
    if (degrees == DegreesAsMetres.YES) {
      throw Refusal.of(Problem.BAD_CRS, "misread.degrees", points.layer().source());
    }
    if (degrees == DegreesAsMetres.POSSIBLY) {
      progress.warn(Message.of("misread.maybe_degrees", points.layer().source()));
    }
    EarthOptions.review(arguments, points.frame(), network, progress);
    SteepSights.of(network).forEach(progress::warn);
    return this;
  }

  /** The network for a job, with what the reading took on trust and how else it might be meant. */
  public Survey survey(Progress progress) {
    Verdict verdict = observations == null ? Verdict.OPEN : observations.gaps();
    if (!model.assumed().isEmpty()) {
      verdict =
          verdict.except(
              Message.of(
                  "uncovered.assumed",
                  Argument.and(model.assumed().stream().map(Kind::label).toList())));
    }
    List<Message> datum = AssumedDatum.of(points, network);
    datum.forEach(progress::warn);
    verdict = verdict.and(new Verdict(List.of(), datum));
    List<OtherReading> others = new ArrayList<>();
    if (observations != null && observations.hasBareAngles()) {
      others.addAll(
          otherUnits(
              Inputs.ANGLE_UNIT,
              arguments.given(Inputs.ANGLE_UNIT)
                  ? OtherReading.Doubt.UNIT
                  : OtherReading.Doubt.ASSUMED_ANGLE_UNIT,
              progress));
    }
    if (observations != null
        && network.kinds().stream().anyMatch(kind -> !kind.angular() && !kind.isCoordinate())) {
      others.addAll(otherUnits(Inputs.LENGTH_UNIT, OtherReading.Doubt.UNIT, progress));
    }
    others.add(OtherReading.mirror(network, points.layer().source()));
    return new Survey(
        network,
        verdict,
        observations == null ? List.of() : observations.faults(),
        others,
        points
            .frame()
            .centre()
            .map(grid -> new GroundOrGrid(grid, arguments.given(Inputs.DISTANCES)))
            .orElse(null));
  }

  /** Among lengths, the unit of the map comes first. */
  private List<OtherReading> otherUnits(
      Param<String> param, OtherReading.Doubt doubt, Progress progress) {
    String taken = arguments.get(param);
    return param.choices().stream()
        .map(String::valueOf)
        .filter(unit -> !unit.equals(taken))
        .sorted(
            Comparator.comparing(
                unit -> Math.abs(Inputs.metresPer(unit) - points.frame().unit()) > 1e-9))
        .map(
            unit ->
                new OtherReading(
                    doubt,
                    Message.of(
                        "misread.unit",
                        arguments.layer(Inputs.OBSERVATIONS).source(),
                        taken,
                        unit,
                        Argument.option(param.key())),
                    () -> tryReading(arguments.with(param, unit), progress)))
        .toList();
  }

  /** The same input with other planned sides. */
  public SurveyTables with(Plan other) {
    return new SurveyTables(this, other);
  }

  private Network base(boolean measured) {
    ObservationTable table = observations;
    NetworkBuilder builder = new NetworkBuilder();
    if (table != null) {
      table.addTo(builder);
    }
    int fromTable = builder.size();
    points.addPriorsTo(builder);
    int[] priorOf =
        IntStream.range(fromTable, builder.size()).map(i -> builder.get(i).station()).toArray();
    Supplier<Network> built =
        () ->
            builder.build(
                points.points(),
                earth,
                sides.sides(),
                i ->
                    table != null && i < fromTable
                        ? table.origin(i)
                        : points.layer().where(priorOf[i - fromTable]));
    arguments
        .findLayer(Inputs.CORRELATIONS)
        .filter(layer -> builder.size() > 0)
        .ifPresent(
            layer ->
                CorrelationTable.read(new Fields(layer, arguments), table, built.get())
                    .forEach(builder::correlate));
    Network base = built.get();
    base.covariance()
        .impossibleBlock()
        .ifPresent(
            block -> {
              throw Refusal.of(
                  Problem.BAD_VALUE,
                  "correlations.impossible",
                  base.describe(block[0]),
                  block.length - 1);
            });
    return measured ? base : base.withoutValues();
  }

  public Arguments arguments() {
    return arguments;
  }

  public Network network() {
    return network;
  }

  public Plan plan() {
    return plan;
  }

  public PointTable points() {
    return points;
  }

  public SideTable sides() {
    return sides;
  }

  /** Empty where the observations come from planned sides. */
  public Optional<ObservationTable> observations() {
    return Optional.ofNullable(observations);
  }

  public AngleUnit angleUnit() {
    return arguments.angleUnit();
  }
}
