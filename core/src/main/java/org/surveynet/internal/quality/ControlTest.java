package org.surveynet.internal.quality;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.special.Gamma;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.solve.Adjustment;
import org.surveynet.internal.solve.Settings;
import org.surveynet.internal.solve.Solution;
import org.surveynet.internal.text.Progress;

/**
 * Tests the fixed points: the network is solved again with them as datum points, and what the sum
 * of squares drops by is judged as χ², widened by the free variance factor where that is above 1.
 *
 * @param chance the probability that sound fixed points strain the network as much
 * @param freeDof the redundancy that is left without them
 * @param blind the fixed points that could be wrong in some direction without any strain
 * @param shifts how far each fixed point lies from the free solution, the most significant first
 */
public record ControlTest(
    double freeSigma0, double chance, int freeDof, List<Integer> blind, List<Shift> shifts) {

  /** A standard deviation below so many metres is rounding. */
  private static final double NO_SPREAD = 1e-7;

  /** A fixed point's distance from its free position, and that over its standard deviation. */
  public record Shift(int point, double distance, double size) {}

  /** Empty where the fixed points put no strain on the network, so there is nothing to test. */
  public static Optional<ControlTest> of(Solution fixed, Progress progress) {
    Network network = fixed.network();
    if (fixed.defect() > 0 || network.earth().geocentricVectors() || !(fixed.sigma0() > 0)) {
      return Optional.empty();
    }
    List<Point> released =
        IntStream.range(0, network.points().size()).mapToObj(p -> release(fixed, p)).toList();
    Solution free =
        Adjustment.attempt(
                network.withPoints(released), Settings.SKIPPING, fixed.weights(), progress.silent())
            .result()
            .orElse(null);
    if (free == null) {
      return Optional.empty();
    }
    int freeDof = free.dof();
    int constraints = fixed.dof() - freeDof;
    if (constraints <= 0 || free.defect() == 0) {
      return Optional.empty();
    }
    double sigma0 = freeDof > 0 ? Math.sqrt(free.squares() / freeDof) : Double.NaN;
    double scale = sigma0 > 1 ? sigma0 : 1;
    List<Shift> shifts =
        IntStream.range(0, released.size())
            .mapToObj(p -> shift(network.point(p), p, free, scale))
            .filter(s -> s.distance() > 0)
            .sorted(Comparator.comparingDouble(s -> -s.size()))
            .toList();
    return Optional.of(
        new ControlTest(
            sigma0,
            Gamma.regularizedGammaQ(
                constraints / 2.0,
                Math.max(0, fixed.squares() - free.squares()) / (2 * scale * scale)),
            freeDof,
            blind(fixed, free),
            shifts));
  }

  /**
   * The datum takes up all of such a point's error in that direction, so it has no variance there.
   */
  private static List<Integer> blind(Solution fixed, Solution free) {
    Network network = fixed.network();
    BitSet blind = new BitSet();
    BitSet inPlane = new BitSet();
    BitSet inHeight = new BitSet();
    for (int i = 0; i < network.observations().size(); i++) {
      Observation o = network.observation(i);
      if (!fixed.skipped(i) && !fixed.rejected(i)) {
        for (int p : o.points()) {
          inPlane.set(p, inPlane.get(p) || o.kind().usesPlane());
          inHeight.set(p, inHeight.get(p) || o.kind().usesHeight());
        }
      }
    }
    inPlane.stream()
        .filter(
            p ->
                network.point(p).role() == Role.FIXED
                    && !(ellipse(free, p).b() > 1e-4 * ellipse(free, p).a() + NO_SPREAD))
        .forEach(blind::set);
    inHeight.stream()
        .filter(
            p ->
                network.point(p).heightRole() == Role.FIXED
                    && !(Math.sqrt(free.covariance(p, Point.HEIGHT, p, Point.HEIGHT)) > NO_SPREAD))
        .forEach(blind::set);
    return blind.stream().boxed().toList();
  }

  private static Ellipse ellipse(Solution free, int p) {
    return Ellipse.of(
        free.covariance(p, 0, p, 0), free.covariance(p, 0, p, 1), free.covariance(p, 1, p, 1));
  }

  static Point release(Solution fixed, int p) {
    Point point = fixed.network().point(p);
    UnaryOperator<Role> released =
        role -> role == Role.FIXED ? Role.DATUM : role == Role.DATUM ? Role.NEW : role;
    return new Point(
        point.id(),
        released.apply(point.role()),
        released.apply(point.heightRole()),
        fixed.state().east(p),
        fixed.state().north(p),
        fixed.state().height(p));
  }

  private static Shift shift(Point given, int p, Solution free, double scale) {
    double squared = 0;
    double size = 0;
    if (given.role() == Role.FIXED && free.solved(p, Point.EAST)) {
      double de = free.state().east(p) - given.east();
      double dn = free.state().north(p) - given.north();
      Ellipse ellipse = ellipse(free, p);
      double along = de * Math.sin(ellipse.azimuth()) + dn * Math.cos(ellipse.azimuth());
      squared = de * de + dn * dn;
      size =
          along * along / (ellipse.a() * ellipse.a() + 1e-14)
              + (squared - along * along) / (ellipse.b() * ellipse.b() + 1e-14);
    }
    if (given.heightRole() == Role.FIXED && free.solved(p, Point.HEIGHT)) {
      double dh = free.state().height(p) - given.height();
      squared += dh * dh;
      size += dh * dh / (free.covariance(p, Point.HEIGHT, p, Point.HEIGHT) + 1e-14);
    }
    return new Shift(p, Math.sqrt(squared), Math.sqrt(Math.max(0, size)) / scale);
  }

  /** The points that fit worst, if the strain is significant at this level. */
  public List<Shift> suspects(double alpha) {
    return chance >= alpha
        ? List.of()
        : shifts.stream().filter(s -> s.size() > 0.999 * shifts.get(0).size()).toList();
  }

  /** Whether the observations, by themselves, are shown to agree at this level. */
  boolean observationsAgree(double alpha) {
    return freeDof >= 3
        && Gamma.regularizedGammaQ(freeDof / 2.0, freeDof * freeSigma0 * freeSigma0 / 2) > alpha;
  }
}
