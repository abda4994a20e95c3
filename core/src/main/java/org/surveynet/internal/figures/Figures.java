package org.surveynet.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.geodesy.Earth;
import org.surveynet.internal.network.Gradient;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.State;
import org.surveynet.internal.start.Start;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/**
 * The figures of a measured network on a flat earth. They are short and, in ordinary networks,
 * independent; time and memory grow about linearly with the network.
 *
 * @param observed the observed values, as formulas take them
 */
public record Figures(
    Network network, double[] observed, List<Triangle> triangles, List<Closure> closures) {

  /** An angle of a triangle that lies outside 30° to 120°. */
  public record WeakAngle(Triangle triangle, int corner, double value) {}

  public static Figures of(Network network) {
    return of(network, Progress.NONE);
  }

  public static Figures of(Network given, Progress progress) {
    Network network = flatten(given, progress);
    double[] observed = network.observations().stream().mapToDouble(Observation::value).toArray();
    Known known = new Known(network);
    progress.phase(Message.of("phase.triangles"), 0.2);
    Rays rays = new Rays(network);
    Azimuths azimuths = new Azimuths(network, rays, known);
    List<Closure> closures = new ArrayList<>(azimuths.closures(observed));
    closures.addAll(rays.closures(observed));
    progress.phase(Message.of("phase.side_conditions"), 0.35);
    List<Triangle> triangles = Triangle.find(rays, azimuths.triangles, observed);
    Lengths lengths = new Lengths(network, rays, known, triangles, observed);
    closures.addAll(lengths.closures(observed));
    progress.phase(Message.of("phase.loops"), 0.5);
    closures.addAll(new Traverses(rays, azimuths, lengths, known, observed).closures());
    closures.addAll(new Levels(network).closures(network.points().size(), known));
    closures.removeIf(c -> !Double.isFinite(c.misclosure(observed)) || checksNothing(c, observed));
    closures.sort(Comparator.comparing(Closure::figure));
    return new Figures(network, observed, triangles, closures);
  }

  /** Such as a route round a triangle whose third angle is computed from the other two. */
  private static boolean checksNothing(Closure closure, double[] observed) {
    return closure.figure() != Closure.Figure.TRIANGLE
        && closure.parts().get(0).gradient(observed).values().stream()
            .allMatch(d -> Math.abs(d) < 1e-8);
  }

  /**
   * The same network in basic kinds, with its values reduced to the plane and centring within its
   * covariance.
   */
  public static Network flatten(Network given, Progress progress) {
    Network network = given.inBasicKinds();
    Earth earth = network.earth();
    Network flat = network.withEarth(Earth.FLAT).withAskedSides(List.of());
    boolean reduces = earth.groundDistances() || earth.trueAzimuths() || earth.zenithBend() != 0;
    if (!reduces && network.observations().stream().noneMatch(o -> o.mounting().hasErrors())) {
      return flat;
    }
    State curved = new Start(network, network.allObservations(), progress.silent()).state();
    State plane = new State(flat);
    IntStream.range(0, plane.size()).forEach(i -> plane.set(i, curved.get(i)));
    Gradient gradient = new Gradient();
    return flat.withEachObservation(
            i -> {
              Observation o = network.observation(i);
              if ((o.kind().usesPlane() && !Arrays.stream(o.points()).allMatch(curved::hasPosition))
                  || Double.isNaN(o.wholeSd(curved))) {
                throw Refusal.of(Problem.UNDETERMINED, "figures.no_position", given.describe(i));
              }
              double reduction =
                  o.kind().isVector()
                      ? 0
                      : o.compute(plane, gradient) - o.compute(curved, gradient);
              return o.withValue(o.value() + (Double.isNaN(reduction) ? 0 : reduction));
            })
        .withCentringIncluded(curved);
  }

  public List<Closure> closures(Closure.Figure figure) {
    return closures.stream().filter(c -> c.figure() == figure).toList();
  }

  /** Ferrero's angle error √([ff] / 3n) from the triangle misclosures; NaN without triangles. */
  public double ferrero() {
    return Math.sqrt(
        closures(Closure.Figure.TRIANGLE).stream()
                .mapToDouble(c -> Math.pow(c.misclosure(observed), 2))
                .average()
                .orElse(Double.NaN)
            / 3);
  }

  /**
   * The same measure from all closed polygons and azimuth lines: √([ff / n] / N); NaN without any.
   */
  public double angleError() {
    return Math.sqrt(
        closures.stream()
            .filter(c -> c.stations() > 0 && c.figure() != Closure.Figure.COORDINATE)
            .mapToDouble(c -> Math.pow(c.misclosure(observed), 2) / c.stations())
            .average()
            .orElse(Double.NaN));
  }

  public List<WeakAngle> weakAngles() {
    return triangles.stream()
        .flatMap(
            t ->
                IntStream.range(0, 3)
                    .mapToObj(c -> new WeakAngle(t, c, t.angles().get(c).value(observed))))
        .filter(a -> Math.abs(Math.toDegrees(a.value()) - 75) > 45 + 1e-6)
        .toList();
  }
}
