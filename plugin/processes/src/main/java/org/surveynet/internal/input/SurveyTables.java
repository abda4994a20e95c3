package org.surveynet.internal.input;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.cells.Fields;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.geodesy.Earth;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.NetworkBuilder;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.options.InstrumentOptions;
import org.surveynet.internal.plan.Plan;
import org.surveynet.internal.plan.PlannedSide;
import org.surveynet.internal.text.AngleUnit;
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

  private SurveyTables(Arguments arguments, boolean measured, Progress progress) {
    this.arguments = arguments;
    points = new PointTable(arguments, progress);
    model = new StochasticModel(InstrumentOptions.read(arguments), points.points(), progress);
    sides = new SideTable(arguments, points, model, progress);
    earth = EarthOptions.read(arguments, points.frame());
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
    EarthOptions.review(arguments, points.frame(), network, progress);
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
    return new SurveyTables(Plausibility.assumeAxes(arguments, progress), false, progress);
  }

  /** The observations with their values. Sides only ask for their precision. */
  public static SurveyTables measured(Arguments arguments, Progress progress) {
    SurveyTables survey = asGiven(Plausibility.settleAxes(arguments, progress), progress);
    Plausibility.compareWithPositions(survey, progress);
    return survey;
  }

  static SurveyTables asGiven(Arguments arguments, Progress progress) {
    return new SurveyTables(arguments, true, progress);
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
    return Inputs.angleUnit(arguments);
  }
}
