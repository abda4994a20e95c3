package org.surveynet.internal.output;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.figures.Closure;
import org.surveynet.internal.figures.Figures;
import org.surveynet.internal.figures.Misclosures;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.standards.ClosureTest;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/** The closures of a network with their verdicts, and its weak angles. */
public final class ClosureLayers {
  private final ClosureTest test;
  private final Misclosures misclosures;
  private final Figures figures;
  private final Network network;
  private final List<Misclosures.Culprit> culprits;

  /** The network is the one that was read, whose observations have the user's kinds. */
  public ClosureLayers(ClosureTest test, Network network) {
    this.test = test;
    this.network = network;
    misclosures = test.misclosures();
    figures = misclosures.figures();
    culprits = test.culprits();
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

  public void addTo(Run run, Drawing drawing) {
    List<Closure> closures = figures.closures();
    Map<Integer, Message> suspect = new HashMap<>();
    culprits.forEach(
        culprit ->
            Arrays.stream(culprit.closures())
                .forEach(c -> suspect.putIfAbsent(c, names(culprit, network::name))));
    Columns columns =
        new Columns()
            .text("kind", c -> closures.get(c).figure().label())
            .text("route", c -> closures.get(c).name(network))
            .real("misclosure", c -> shown(c, misclosures.value(c)))
            .real("tolerance", c -> shown(c, test.tolerances()[c]))
            .text("unit", this::unit)
            .verdict(test::usage)
            .real("sd", c -> shown(c, misclosures.sd(c)))
            .text("limit_by", c -> test.byStandard().get(c) ? "standard" : "sd")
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
        wording ->
            drawing.layer(
                Outputs.CLOSURES,
                closures.size(),
                new Columns()
                    .addAll(columns.list())
                    .text(
                        "suspect",
                        c -> Optional.ofNullable(suspect.get(c)).map(wording::say).orElse(null))
                    .list(),
                Layer.Shape.LINE,
                c -> drawing.line(path(closures.get(c)))));
    summarise(run);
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

  private static Message names(Misclosures.Culprit culprit, IntFunction<Message> name) {
    return Message.of(
        "verbatim", Argument.or(culprit.observations().stream().map(name::apply).toList()));
  }

  private void summarise(Run run) {
    int count = figures.closures().size();
    long failing = test.failing().count();
    run.note("closures", count);
    run.note("closures_failed", (double) failing);
    int worst = ReportedPrecision.worst(count, test::usage);
    if (worst >= 0) {
      run.tell("worst_closure", figures.closures().get(worst).describe(network));
      run.tell("worst_misclosure", sized(worst, misclosures.value(worst)));
      run.tell("worst_tolerance", sized(worst, test.tolerances()[worst]));
    }
    run.note("triangles", figures.closures(Closure.Figure.TRIANGLE).size());
    run.note("ferrero", figures.ferrero() / Angles.ARCSECOND);
    run.note("in_no_closure", misclosures.unchecked().cardinality());
    VerdictRows.numbered(
        run,
        "culprit_",
        culprits.stream().limit(10).map(culprit -> names(culprit, network::describe)).toList());
    if (test.byStandard().isEmpty() && failing > 0) {
      run.note("closures_by_chance", test.failingByChance());
    }
  }

  private Message sized(int closure, double value) {
    return switch (figures.closures().get(closure).unit()) {
      case ANGLE -> Message.of("verbatim", Argument.smallAngle(value));
      case LENGTH -> Message.of("verbatim", Argument.smallLength(value));
      case RATIO -> Message.of("closure.ppm", Argument.number(1e6 * value, 1));
    };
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
