package org.surveynet.internal.output;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.special.Erf;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.figures.Closure;
import org.surveynet.internal.figures.Figures;
import org.surveynet.internal.figures.Misclosures;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.standards.Assessment;
import org.surveynet.internal.standards.Order;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Message;

/** The closures of a network with their verdicts, and its weak angles. */
public final class ClosureLayers {
  private final Misclosures misclosures;
  private final Figures figures;
  private final Network network;
  private final double[] tolerance;
  private final BitSet byStandard = new BitSet();
  private final List<Misclosures.Culprit> culprits;

  /** The limit is the order's where it sets one, else so many propagated standard deviations. */
  public ClosureLayers(Figures figures, double factor, @Nullable Order order) {
    this.figures = figures;
    network = figures.network();
    misclosures = new Misclosures(figures);
    tolerance = new double[figures.closures().size()];
    for (int c = 0; c < tolerance.length; c++) {
      double own = order == null ? Double.NaN : order.tolerance(figures.closures().get(c));
      byStandard.set(c, !Double.isNaN(own));
      tolerance[c] = Double.isNaN(own) ? factor * misclosures.sd(c) : own;
    }
    culprits = misclosures.culprits(c -> Assessment.fails(usage(c)));
  }

  private double usage(int closure) {
    return Math.abs(misclosures.value(closure)) / tolerance[closure];
  }

  /** The worst share of its limit that a closure uses; NaN if there is none. */
  public double worst() {
    return IntStream.range(0, tolerance.length).mapToDouble(this::usage).max().orElse(Double.NaN);
  }

  /** The typical misclosure in standard deviations. */
  public double typical() {
    return Math.sqrt(
        IntStream.range(0, tolerance.length)
            .mapToDouble(c -> Math.pow(misclosures.value(c) / misclosures.sd(c), 2))
            .average()
            .orElse(Double.NaN));
  }

  private double shown(int c, double value) {
    return value
        * switch (figures.closures().get(c).unit()) {
          case ANGLE -> 1 / Angles.ARCSECOND;
          case LENGTH -> 1e3;
          case RATIO -> 1e6;
        };
  }

  private String unit(int c) {
    return switch (figures.closures().get(c).unit()) {
      case ANGLE -> "arcsec";
      case LENGTH -> "mm";
      case RATIO -> "ppm";
    };
  }

  private double ratio(int c) {
    Closure closure = figures.closures().get(c);
    boolean level =
        closure.figure() == Closure.Figure.LEVEL_LINE
            || closure.figure() == Closure.Figure.LEVEL_LOOP;
    double n =
        (closure.unit() == Closure.Unit.RATIO ? 1 : level ? Double.NaN : closure.length())
            / Math.abs(misclosures.value(c));
    return n < 1e10 ? n : Double.NaN;
  }

  public void addTo(Run run, Drawing drawing, AngleUnit unit) {
    List<Closure> closures = figures.closures();
    Map<Integer, String> suspect = new HashMap<>();
    culprits.forEach(
        culprit ->
            Arrays.stream(culprit.closures())
                .forEach(c -> suspect.putIfAbsent(c, names(culprit, network::name))));
    Columns columns =
        new Columns()
            .text("kind", c -> closures.get(c).figure().label())
            .text("route", c -> closures.get(c).name(network))
            .real("misclosure", c -> shown(c, misclosures.value(c)))
            .real("tolerance", c -> shown(c, tolerance[c]))
            .text("unit", this::unit)
            .verdict(this::usage)
            .real("sd", c -> shown(c, misclosures.sd(c)))
            .text("limit_by", c -> byStandard.get(c) ? "standard" : "sd")
            .real("length", c -> closures.get(c).length())
            .real("rel_n", this::ratio);
    IntStream.range(0, 2)
        .forEach(
            axis ->
                columns.millimetres(
                    axis == 0 ? "mis_e" : "mis_n",
                    c ->
                        closures.get(c).parts().size() == 2
                            ? closures.get(c).parts().get(axis).value(figures.observed())
                            : Double.NaN));
    run.put(
        Outputs.CLOSURES,
        drawing.layer(
            Outputs.CLOSURES,
            closures.size(),
            columns.text("suspect", suspect::get).list(),
            Layer.Shape.LINE,
            c -> drawing.line(path(closures.get(c)))));
    summarise(run, unit);
    if (byStandard.isEmpty() && Assessment.fails(worst())) {
      run.note(
          "closures_by_chance",
          IntStream.range(0, tolerance.length).mapToDouble(this::chanceOfFailing).sum());
    }
  }

  /** Of a sound closure; one with two components is taken to scatter in a circle. */
  private double chanceOfFailing(int c) {
    double k = tolerance[c] / misclosures.sd(c);
    return !(k > 0)
        ? 0
        : figures.closures().get(c).parts().size() == 2
            ? Math.exp(-k * k)
            : Erf.erfc(k / Math.sqrt(2));
  }

  /** A horizon or a pole is drawn as a star from its first point. */
  private static int[] path(Closure closure) {
    int[] route = closure.route();
    boolean star =
        EnumSet.of(Closure.Figure.HORIZON, Closure.Figure.STATION, Closure.Figure.POLE)
            .contains(closure.figure());
    return star
        ? IntStream.range(0, 2 * route.length - 2)
            .map(i -> i % 2 == 0 ? route[0] : route[(i + 1) / 2])
            .toArray()
        : route;
  }

  private static String names(Misclosures.Culprit culprit, IntFunction<Message> name) {
    return culprit.observations().stream()
            .limit(4)
            .map(i -> name.apply(i).toString())
            .collect(Collectors.joining(" or "))
        + (culprit.observations().size() > 4
            ? " or " + (culprit.observations().size() - 4) + " more"
            : "");
  }

  private void summarise(Run run, AngleUnit unit) {
    run.note("closures", tolerance.length);
    run.note(
        "closures_failed",
        (double)
            IntStream.range(0, tolerance.length).filter(c -> Assessment.fails(usage(c))).count());
    int worst = ReportedPrecision.worst(tolerance.length, this::usage);
    if (worst >= 0) {
      Closure closure = figures.closures().get(worst);
      DoubleFunction<String> text =
          value ->
              closure.unit() == Closure.Unit.ANGLE
                  ? unit.formatSmall(value)
                  : Decimals.fixed(shown(worst, value), 1) + " " + unit(worst);
      run.note("worst_closure", closure.figure().label() + " " + closure.name(network));
      run.note("worst_misclosure", text.apply(misclosures.value(worst)));
      run.note("worst_tolerance", text.apply(tolerance[worst]));
    }
    run.note("triangles", figures.closures(Closure.Figure.TRIANGLE).size());
    run.note("ferrero", figures.ferrero() / Angles.ARCSECOND);
    run.note("in_no_closure", misclosures.unchecked().cardinality());
    for (int k = 0; k < Math.min(10, culprits.size()); k++) {
      run.note("culprit_" + (k + 1), names(culprits.get(k), network::describe));
    }
  }

  public void addWeakAngles(Run run, Drawing drawing) {
    List<Figures.WeakAngle> weak = figures.weakAngles();
    IntFunction<int[]> arms =
        r ->
            IntStream.of(1, 0, 2)
                .map(k -> weak.get(r).triangle().points()[(weak.get(r).corner() + k) % 3])
                .toArray();
    Columns columns =
        new Columns()
            .text("station", r -> network.id(arms.apply(r)[1]))
            .text("backsight", r -> network.id(arms.apply(r)[0]))
            .text("target", r -> network.id(arms.apply(r)[2]))
            .real("angle", r -> Math.toDegrees(weak.get(r).value()));
    run.put(
        Outputs.WEAK_ANGLES,
        drawing.layer(
            Outputs.WEAK_ANGLES,
            weak.size(),
            columns.list(),
            Layer.Shape.LINE,
            r -> drawing.line(arms.apply(r))));
    run.note("weak_angles", weak.size());
  }
}
