package org.surveynet.internal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.cells.Fields;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.geodesy.Earth;
import org.surveynet.internal.network.Correlation;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.plan.Plan;
import org.surveynet.internal.plan.PlannedSide;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Progress;

/** The input of one run as a network, with the tables it came from. */
public final class Survey {
  private final Arguments arguments;
  private final PointTable points;
  private final Instrument instrument;
  private final SideTable sides;
  private final Earth earth;
  private final @Nullable ObservationTable observations;
  private final Plan plan;
  private final Network network;

  private Survey(Arguments arguments, boolean measured, Progress progress) {
    this.arguments = arguments;
    points = new PointTable(arguments, progress);
    instrument = new Instrument(arguments, progress);
    sides = new SideTable(arguments, points, instrument, progress);
    earth = EarthOptions.read(arguments, points.frame());
    List<PlannedSide> planned = measured ? List.of() : sides.planned(progress);
    boolean byTable =
        measured
            || (arguments.given(Inputs.OBSERVATIONS)
                && planned.stream().allMatch(side -> side.sd().isEmpty()));
    observations =
        byTable ? new ObservationTable(arguments, points, instrument, measured, progress) : null;
    Network base = base(measured);
    plan = new Plan(base, planned, instrument.centring());
    network = byTable ? base : plan.network();
    EarthOptions.review(arguments, points.frame(), network, progress);
  }

  private Survey(Survey other, Plan plan) {
    arguments = other.arguments;
    points = other.points;
    instrument = other.instrument;
    sides = other.sides;
    earth = other.earth;
    observations = null;
    this.plan = plan;
    network = plan.network();
  }

  /** The planned sides; or, where no side plans anything, the observations without their values. */
  public static Survey planned(Arguments arguments, Progress progress) {
    return new Survey(Plausibility.assumeAxes(arguments, progress), false, progress);
  }

  /** The observations with their values. Sides only ask for their precision. */
  public static Survey measured(Arguments arguments, Progress progress) {
    Survey survey = asGiven(Plausibility.settleAxes(arguments, progress), progress);
    Plausibility.compareWithPositions(survey, progress);
    return survey;
  }

  static Survey asGiven(Arguments arguments, Progress progress) {
    return new Survey(arguments, true, progress);
  }

  /** The same input with other planned sides. */
  public Survey with(Plan other) {
    return new Survey(this, other);
  }

  private Network base(boolean measured) {
    ObservationTable table = observations;
    List<Observation> all = new ArrayList<>(table == null ? List.of() : table.observations);
    int fromTable = all.size();
    all.addAll(points.priors);
    List<Correlation> correlations =
        new ArrayList<>(table == null ? List.of() : table.correlations);
    arguments
        .findLayer(Inputs.CORRELATIONS)
        .filter(layer -> table != null || !points.priors.isEmpty())
        .ifPresent(
            layer ->
                correlations.addAll(
                    CorrelationTable.read(new Fields(layer, arguments), table, all, points)));
    if (!measured) {
      all.replaceAll(o -> o.withValue(Double.NaN));
    }
    return new Network(
        points.points(),
        all,
        correlations,
        sides.sides(),
        earth,
        i ->
            table != null && i < fromTable
                ? table.origin(i)
                : points.layer().where(all.get(i).station()));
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

  /** The metres levelled for each height difference; NaN where that is not given. */
  public IntToDoubleFunction levelledLengths() {
    if (observations != null) {
      return observations::levelledLength;
    }
    Map<Long, Double> bySide = new HashMap<>();
    IntStream.range(0, sides.sides().size())
        .forEach(
            s ->
                bySide.put(
                    Side.key(sides.sides().get(s).from(), sides.sides().get(s).to()),
                    sides.levelledLength(s)));
    return i ->
        bySide.getOrDefault(
            Side.key(network.observation(i).station(), network.observation(i).target()),
            Double.NaN);
  }
}
