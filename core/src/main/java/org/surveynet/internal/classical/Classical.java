package org.surveynet.internal.classical;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.figures.Figures;
import org.surveynet.internal.network.Gradient;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.network.State;
import org.surveynet.internal.start.Start;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/**
 * An adjustment by one of the classical methods.
 *
 * @param state the coordinates, with each direction set oriented on them
 */
public record Classical(Method method, State state, Sheet sheet) {

  /** The classical methods of adjustment. */
  public enum Method {
    /** The first of chain, traverse, junction and two-group that suits the figure. */
    APPROXIMATE,
    CHAIN,
    POLYGON,
    POLYGON_TWO_STEP,
    TWO_GROUP,
    CONDITION,
    TRAVERSE,
    JUNCTION;

    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /**
   * Adjusts a determined network.
   *
   * @throws Refusal if the method does not fit; the message names one that does
   */
  public static Classical adjust(Network given, Method method) {
    Network network = Figures.flatten(given, Progress.NONE);
    State start = new Start(network, network.allObservations(), Progress.NONE).state();
    Message reason = Message.of("unsuited.no_known_figure");
    try {
      if (method != Method.APPROXIMATE) {
        return attempt(network, start, method);
      }
    } catch (MethodNotApplicable e) {
      reason = e.reason();
    }
    Optional<Classical> suited = firstThatFits(network, start);
    if (method == Method.APPROXIMATE && suited.isPresent()) {
      return suited.get();
    }
    throw Refusal.of(
        Problem.METHOD_DOES_NOT_FIT,
        "method.does_not_fit",
        method.label(),
        reason,
        suited.map(c -> c.method().label()).orElse("rigorous"));
  }

  private static Optional<Classical> firstThatFits(Network network, State start) {
    boolean triangulated = 4 * Figures.of(network).triangles().size() > network.sides().size();
    return Stream.of(
            Method.CHAIN,
            Method.TRAVERSE,
            triangulated ? Method.TWO_GROUP : Method.JUNCTION,
            triangulated ? Method.JUNCTION : Method.TWO_GROUP)
        .flatMap(
            method -> {
              try {
                return Stream.of(attempt(network, start, method));
              } catch (MethodNotApplicable e) {
                return Stream.empty();
              }
            })
        .findFirst();
  }

  private static Classical attempt(Network network, State start, Method method) {
    Sheet sheet = new Sheet();
    State state =
        switch (method) {
          case CONDITION -> ConditionAdjustment.of(network, start, sheet).atOnce();
          case TWO_GROUP -> ConditionAdjustment.of(network, start, sheet).inTwoGroups();
          case POLYGON ->
              isTriangulation(network)
                  ? ConditionAdjustment.of(network, start, sheet).byPolygons()
                  : routes(network, start, RouteAdjustment.Rule.POLYGONS, sheet);
          case CHAIN -> TwoStepAdjustment.of(plainAngles(network, start), sheet).asChain(start);
          case POLYGON_TWO_STEP ->
              TwoStepAdjustment.of(plainAngles(network, start), sheet).run(start);
          case TRAVERSE -> routes(network, start, RouteAdjustment.Rule.SINGLE_ROUTE, sheet);
          case JUNCTION -> routes(network, start, RouteAdjustment.Rule.JUNCTIONS, sheet);
          case APPROXIMATE ->
              throw new IllegalArgumentException("approximate stands for another method");
        };
    sheet.addSides(network, state);
    return new Classical(method, oriented(network, start, state), sheet);
  }

  private static boolean isTriangulation(Network network) {
    Set<Long> measured =
        network.observations().stream()
            .filter(o -> o.is(Kinds.DISTANCE))
            .map(o -> Side.key(o.station(), o.target()))
            .collect(Collectors.toSet());
    return network.sides().stream()
        .anyMatch(
            s ->
                !measured.contains(Side.key(s.from(), s.to()))
                    && (network.point(s.from()).role() != Role.FIXED
                        || network.point(s.to()).role() != Role.FIXED));
  }

  private static State routes(
      Network network, State start, RouteAdjustment.Rule rule, Sheet sheet) {
    return RouteAdjustment.adjust(plainAngles(network, start), start, rule, sheet);
  }

  private static Network plainAngles(Network network, State start) {
    MethodNotApplicable.unless(network.correlations().isEmpty(), "unsuited.correlated");
    MethodNotApplicable.unless(
        network.observations().stream()
            .noneMatch(o -> o.kind().usesPlane() && o.kind().usesHeight()),
        "unsuited.spatial");
    MethodNotApplicable.unless(
        network.observations().stream().noneMatch(o -> o.station() == o.target()),
        "unsuited.weighted_points");
    return AnglesFromDirections.of(network, start);
  }

  /** The found coordinates with each set's orientation as the weighted mean of its directions. */
  private static State oriented(Network network, State start, State found) {
    State state = start.copy();
    IntStream.range(0, 3 * network.points().size()).forEach(i -> state.set(i, found.get(i)));
    double[] sum = new double[network.sets()];
    double[] weight = new double[network.sets()];
    Gradient gradient = new Gradient();
    network.observations().stream()
        .filter(o -> o.set() >= 0)
        .forEach(
            o -> {
              sum[o.set()] += o.residual(o.compute(state, gradient)) / (o.sd() * o.sd());
              weight[o.set()] += 1 / (o.sd() * o.sd());
            });
    IntStream.range(0, sum.length)
        .forEach(
            set ->
                state.set(
                    state.parameters().orientation(set),
                    state.get(state.parameters().orientation(set)) + sum[set] / weight[set]));
    return state;
  }
}
