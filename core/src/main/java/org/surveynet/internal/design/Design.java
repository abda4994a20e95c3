package org.surveynet.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.figures.Figures;
import org.surveynet.internal.figures.Triangle;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.plan.Plan;
import org.surveynet.internal.plan.Simulation;
import org.surveynet.internal.solve.Adjustment;
import org.surveynet.internal.solve.Settings;
import org.surveynet.internal.standards.Assessment;
import org.surveynet.internal.standards.Order;
import org.surveynet.internal.standards.Rule;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/**
 * The cheapest choice of sides that was found to meet a target.
 *
 * @param chosen the sides to measure; the best that can be reached if the target is not met
 * @param unchecked the sides with an observation that no choice brings to the least redundancy
 */
public record Design(BitSet chosen, boolean met, BitSet unchecked) {
  /** The covariance matrix is held in full, which bounds the size. */
  private static final int MOST_UNKNOWNS = 6000;

  /** An added side, with the worst usage of the target before and after it and those before it. */
  public record Addition(int side, double before, double after) {}

  /** Chooses among the plan's sides. A least redundancy of 0 lets observations go unchecked. */
  public static Design choose(
      Plan candidates, Order target, double minRedundancy, Costs costs, Progress progress) {
    SideSelection choice = open(candidates, everySide(candidates), target, minRedundancy, progress);
    dropFailingSides(choice, costs);
    dropFlatTriangles(choice, target, costs);
    BitSet unchecked = new BitSet();
    choice.failing().stream()
        .filter(g -> g.observation != null)
        .forEach(
            g -> {
              choice.relax(g);
              unchecked.set(g.side);
            });
    choice.reset(choice.chosen);
    boolean met = choice.standing().met();
    BitSet chosen = met ? new Search(choice, costs, progress).cheapest() : choice.chosen;
    unchecked.and(chosen);
    return new Design(chosen, met, unchecked);
  }

  /**
   * The yardstick: always removes the side that leaves the best margin, while the target is met.
   */
  public static BitSet plainGreedy(
      Plan candidates, Order target, double minRedundancy, Costs costs) {
    return new Search(
            open(candidates, everySide(candidates), target, minRedundancy, Progress.NONE),
            costs,
            Progress.NONE)
        .plainGreedy();
  }

  /**
   * The sides beyond the planned ones that help most, one after another, until the target is met.
   */
  public static List<Addition> additions(
      Plan candidates, BitSet planned, Order target, int most, Progress progress) {
    SideSelection choice = open(candidates, planned, target, 0, progress);
    List<Addition> additions = new ArrayList<>();
    while (additions.size() < most && !choice.standing().met()) {
      progress.checkpoint();
      SideSelection.Standing before = choice.standing();
      double[] strain =
          IntStream.range(0, candidates.sides().size())
              .parallel()
              .mapToDouble(
                  s ->
                      choice.chosen.get(s)
                          ? Double.POSITIVE_INFINITY
                          : merit(choice.tryToggle(s, false)))
              .toArray();
      int best =
          IntStream.range(0, strain.length)
              .reduce((a, b) -> strain[b] < strain[a] ? b : a)
              .orElse(0);
      if (!(strain[best] < merit(before) * (1 - 1e-4))) {
        break;
      }
      choice.chosen.set(best);
      choice.reset(choice.chosen);
      additions.add(new Addition(best, before.worst(), choice.standing().worst()));
    }
    return additions;
  }

  /**
   * Mostly the worst usage; the strain lets a side count that mends one of several equally weak
   * spots.
   */
  private static double merit(SideSelection.Standing standing) {
    return standing.worst() + 0.25 * Math.pow(standing.strain(), 0.125);
  }

  private static BitSet everySide(Plan plan) {
    BitSet all = new BitSet();
    all.set(0, plan.sides().size());
    return all;
  }

  private static SideSelection open(
      Plan candidates, BitSet sides, Order target, double minRedundancy, Progress progress) {
    PlanEquations rows =
        new PlanEquations(
            candidates,
            Adjustment.run(
                candidates
                    .withSides(sides.stream().mapToObj(candidates.sides()::get).toList())
                    .network(),
                Settings.PLAIN,
                progress.silent()));
    if (rows.parameters.length > MOST_UNKNOWNS) {
      throw Refusal.of(
          Problem.TOO_LARGE, "design.too_large", MOST_UNKNOWNS, rows.parameters.length);
    }
    SideSelection choice = new SideSelection(rows, target, minRedundancy);
    choice.reset(sides);
    return choice;
  }

  /**
   * A candidate may fail a limit of its own, being short or unchecked; such sides go first if that
   * helps.
   */
  private static void dropFailingSides(SideSelection choice, Costs costs) {
    for (boolean dropped = true; dropped; ) {
      dropped = false;
      boolean pointsFail = choice.failing().stream().anyMatch(g -> g.side < 0);
      for (int side :
          choice.failing().stream()
              .mapToInt(g -> g.side)
              .distinct()
              .filter(s -> s >= 0 && !pointsFail && !costs.required().get(s))
              .toArray()) {
        SideSelection.Standing before = choice.standing();
        SideSelection.Standing after = choice.tryToggle(side, false);
        if (after.strain() < before.strain()
            && after.precision() <= Math.max(1, before.precision())) {
          choice.toggle(side);
          dropped = true;
        }
      }
    }
  }

  /** Where the target sets a least angle, a triangle that is too flat loses its longest side. */
  private static void dropFlatTriangles(SideSelection choice, Order target, Costs costs) {
    Plan plan = choice.rows.plan;
    Map<Long, Integer> index = new HashMap<>();
    IntStream.range(0, plan.sides().size())
        .forEach(
            s ->
                index.put(
                    Side.key(plan.sides().get(s).side().from(), plan.sides().get(s).side().to()),
                    s));
    for (boolean dropped = target.limits().containsKey(Rule.MIN_ANGLE); dropped; ) {
      dropped = false;
      Figures figures =
          Figures.of(
              Simulation.measure(
                  plan.withSides(choice.chosen.stream().mapToObj(plan.sides()::get).toList())
                      .network(),
                  0,
                  0));
      for (Triangle t : Assessment.carrying(figures)) {
        double[] angles =
            t.angles().stream()
                .mapToDouble(a -> Math.toDegrees(a.value(figures.observed())))
                .toArray();
        int[] sides =
            IntStream.range(0, 3)
                .boxed()
                .sorted(Comparator.comparingDouble(c -> -angles[c]))
                .mapToInt(
                    c -> index.getOrDefault(Side.key(t.opposite(c).from(), t.opposite(c).to()), 0))
                .toArray();
        if (Assessment.fails(target.limit(Rule.MIN_ANGLE) / Arrays.stream(angles).min().orElse(90))
            && Arrays.stream(sides).allMatch(choice.chosen::get)) {
          OptionalInt spare =
              Arrays.stream(sides)
                  .filter(
                      s -> !costs.required().get(s) && choice.tryToggle(s, false).precision() <= 1)
                  .findFirst();
          spare.ifPresent(choice::toggle);
          dropped |= spare.isPresent();
        }
      }
    }
  }
}
