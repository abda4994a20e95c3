package org.surveynet.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.stream.IntStream;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.network.State;
import org.surveynet.internal.plan.Plan;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/**
 * Looks for the cheapest choice that meets the target: greedy removal, then many small exchanges of
 * sides. The random steps are seeded and counted, so a run can be repeated exactly.
 */
final class Search {
  /** Up to this many candidates plain greedy removal is run too, so the result is never worse. */
  private static final int WITH_GREEDY = 1000;

  /** Up to this many candidates the search may pass through dearer plans. */
  private static final int SMALL = 300;

  private static final int NEIGHBOURHOOD = 14;

  /** An offer is taken if it is at most this share dearer than the next one was. */
  private static final double SLACK = 0.2;

  private final SideSelection choice;
  private final Costs costs;
  private final Progress progress;
  private final Plan plan;
  private final BitSet candidates;
  private final Random random = new Random(1);

  Search(SideSelection choice, Costs costs, Progress progress) {
    this.choice = choice;
    this.costs = costs;
    this.progress = progress;
    plan = choice.rows.plan;
    candidates = (BitSet) choice.chosen.clone();
  }

  BitSet cheapest() {
    progress.phase(Message.of("phase.remove_sides"), 0.2);
    removeGently(removable());
    BitSet best = (BitSet) choice.chosen.clone();
    int mostSides = Integer.MAX_VALUE;
    if (candidates.cardinality() <= WITH_GREEDY) {
      BitSet plain = plainGreedy();
      boolean sameCosts =
          candidates.stream()
                  .filter(s -> !costs.required().get(s))
                  .mapToDouble(s -> costs.ofSide()[s])
                  .distinct()
                  .count()
              <= 1;
      mostSides = sameCosts ? plain.cardinality() : mostSides;
      best = best.cardinality() <= mostSides && cost(best) < cost(plain) ? best : plain;
      choice.reset(best);
    }
    progress.phase(Message.of("phase.exchange_sides"), 0.4);
    return exchange(best, mostSides);
  }

  /** From all candidates, always takes out the side that leaves the best margin. */
  BitSet plainGreedy() {
    choice.reset(candidates);
    while (true) {
      progress.checkpoint();
      int[] sides = removable();
      DoubleAccumulator least = new DoubleAccumulator(Math::min, SideSelection.MET);
      SideSelection.Standing[] after =
          Arrays.stream(sides)
              .parallel()
              .mapToObj(
                  s -> {
                    SideSelection.Standing standing = choice.tryToggle(s, least.get());
                    least.accumulate(standing.worst());
                    return standing;
                  })
              .toArray(SideSelection.Standing[]::new);
      Optional<Integer> best =
          IntStream.range(0, sides.length)
              .filter(k -> after[k].met())
              .boxed()
              .min(Comparator.comparingDouble(k -> after[k].worst()));
      if (best.isEmpty()) {
        return (BitSet) choice.chosen.clone();
      }
      choice.toggle(sides[best.get()]);
    }
  }

  private double cost(BitSet sides) {
    return costs.total(plan, sides);
  }

  private int[] removable() {
    return choice.chosen.stream().filter(s -> !costs.required().get(s)).toArray();
  }

  private record Offer(int side, double price) {}

  /**
   * Takes out sides in the order of least strain per cost saved, judging each again only in its
   * turn.
   */
  private List<Integer> removeGently(int[] sides) {
    List<Integer> removed = new ArrayList<>();
    PriorityQueue<Offer> queue =
        new PriorityQueue<>(Comparator.comparingDouble(Offer::price).thenComparingInt(Offer::side));
    Arrays.stream(sides)
        .mapToObj(this::offer)
        .filter(o -> Double.isFinite(o.price()))
        .forEach(queue::add);
    while (!queue.isEmpty()) {
      progress.checkpoint();
      Offer stale = queue.remove();
      Offer fresh = removed.isEmpty() ? stale : offer(stale.side());
      Offer next = queue.peek();
      if (Double.isInfinite(fresh.price())) {
        continue;
      }
      if (next != null && fresh.price() > next.price() + SLACK * Math.abs(next.price())) {
        queue.add(fresh);
        continue;
      }
      choice.toggle(fresh.side());
      if (choice.standing().met()) {
        removed.add(fresh.side());
      } else {
        choice.toggle(fresh.side());
      }
    }
    return removed;
  }

  private Offer offer(int side) {
    return new Offer(side, choice.strainWithout(side) / (costs.ofSide()[side] + 1e-9));
  }

  private BitSet exchange(BitSet start, int mostSides) {
    BitSet best = start;
    int size = Math.max(1, candidates.cardinality());
    int rounds = Math.min(60 * size, Math.max(size > WITH_GREEDY ? 400 : 900, 150_000 / size));
    for (int round = 0; round < rounds; round++) {
      progress.checkpoint();
      double before = cost(choice.chosen);
      double strain = choice.standing().strain();
      List<Integer> toggled = shake();
      double after = cost(choice.chosen);
      boolean met = choice.standing().met();
      if (met && after < cost(best) - 1e-9 && choice.chosen.cardinality() <= mostSides) {
        best = (BitSet) choice.chosen.clone();
      }
      boolean wander = size <= SMALL && before <= cost(best) && random.nextInt(20) == 0;
      boolean sideways =
          after < before + 1e-9 && (random.nextInt(4) == 0 || choice.standing().strain() < strain);
      if (!met || !(after < before - 1e-9 || sideways || wander)) {
        Collections.reverse(toggled);
        toggled.forEach(choice::toggle);
      }
    }
    return best;
  }

  /**
   * Adds a few dropped sides around a random one, then takes out what it can there, older sides
   * first.
   */
  private List<Integer> shake() {
    int[] dropped = candidates.stream().filter(s -> !choice.chosen.get(s)).toArray();
    if (dropped.length == 0) {
      return new ArrayList<>();
    }
    int centre = dropped[random.nextInt(dropped.length)];
    List<Integer> near = new ArrayList<>(nearest(dropped, centre, 8).boxed().toList());
    Collections.shuffle(near, random);
    int[] older = nearest(removable(), centre, NEIGHBOURHOOD).toArray();
    List<Integer> toggled =
        new ArrayList<>(near.subList(0, Math.min(near.size(), 1 + random.nextInt(3))));
    int[] added = toggled.stream().mapToInt(s -> s).toArray();
    toggled.forEach(choice::toggle);
    toggled.addAll(removeGently(older));
    toggled.addAll(removeGently(added));
    vacate(choice.rows.end(2 * centre + random.nextInt(2)), toggled);
    return toggled;
  }

  /** Tries to take all sides from a fixed point at once: a last one alone would be unchecked. */
  private void vacate(int point, List<Integer> toggled) {
    int[] sides = Arrays.stream(choice.rows.sidesAt.of(point)).filter(choice.chosen::get).toArray();
    if (sides.length != 2
        || plan.base().point(point).role() != Role.FIXED
        || Arrays.stream(sides).anyMatch(costs.required()::get)
        || Double.isInfinite(choice.tryToggle(sides[0], false).worst())) {
      return;
    }
    choice.toggle(sides[0]);
    if (choice.tryToggle(sides[1], true).met()) {
      choice.toggle(sides[1]);
      toggled.addAll(List.of(sides[0], sides[1]));
    } else {
      choice.toggle(sides[0]);
    }
  }

  private IntStream nearest(int[] sides, int centre, int count) {
    State state = choice.rows.state;
    Side c = plan.sides().get(centre).side();
    return Arrays.stream(sides)
        .mapToLong(
            s -> {
              Side side = plan.sides().get(s).side();
              double de =
                  state.east(side.from())
                      + state.east(side.to())
                      - state.east(c.from())
                      - state.east(c.to());
              double dn =
                  state.north(side.from())
                      + state.north(side.to())
                      - state.north(c.from())
                      - state.north(c.to());
              return (long)
                          Float.floatToIntBits(
                              (float) ((de * de + dn * dn) * (1 + 3 * random.nextDouble())))
                      << 32
                  | s;
            })
        .sorted()
        .limit(count)
        .mapToInt(key -> (int) key);
  }
}
