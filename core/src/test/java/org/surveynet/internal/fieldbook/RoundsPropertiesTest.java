package org.surveynet.internal.fieldbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Kinds;

/** Seeded books that name no set-up, round or face. */
class RoundsPropertiesTest {
  private static final double SECOND = Angles.ARCSECOND;
  private static final List<SimulatedBook.Order> ORDERS = List.of(SimulatedBook.Order.values());

  private final Random random = new Random(13);

  private static List<Integer> targets(int count) {
    return IntStream.rangeClosed(1, count).boxed().toList();
  }

  /** The circle stays, is set anew to within a minute, is moved anywhere, or by a half turn. */
  private double zero(int habit, int round) {
    return switch (habit) {
      case 0 -> 0;
      case 1 -> 60 * SECOND * random.nextDouble();
      case 2 -> Angles.TURN * random.nextDouble();
      default -> Math.PI * round;
    };
  }

  private static List<Reduction.Quantity> directions(Reduction reduction) {
    return reduction.quantities().stream()
        .filter(q -> q.mean().first().is(Kinds.DIRECTION))
        .toList();
  }

  private static int target(Reduction.Quantity quantity) {
    return Integer.parseInt(quantity.mean().first().sighting().target().substring(1));
  }

  private static void assertTrueAngles(
      SimulatedBook book, List<Reduction.Quantity> set, double seconds, String trial) {
    ToDoubleFunction<Reduction.Quantity> zero = q -> book.azimuth(0, target(q)) - q.mean().value();
    for (Reduction.Quantity q : set) {
      assertThat(Angles.wrap(zero.applyAsDouble(q) - zero.applyAsDouble(set.get(0))) / SECOND)
          .as(trial)
          .isCloseTo(0, within(seconds));
    }
  }

  @ParameterizedTest
  @EnumSource(SimulatedBook.Order.class)
  void roundsAreCountedInAnyOrderAndWhereverTheCircleIs(SimulatedBook.Order order) {
    for (int trial = 0; trial < 60; trial++) {
      int count = 2 + random.nextInt(4);
      int rounds = 2 + random.nextInt(4);
      SimulatedBook book = new SimulatedBook(random, count + 1, 0);
      for (int round = 0; round < rounds; round++) {
        book.round(0, targets(count), order, zero(trial % 4, round));
      }
      Reduction reduction = book.reduce(false);
      String name = "trial " + trial;
      assertThat(reduction.faults()).as(name).isEmpty();
      assertThat(directions(reduction))
          .as(name)
          .hasSize(count)
          .allMatch(q -> q.mean().rounds() == rounds);
      assertTrueAngles(book, directions(reduction), order.twoFaces() ? 1e-4 : 0.2, name);
      for (StationLine line :
          order.twoFaces() ? reduction.stationLines() : List.<StationLine>of()) {
        Reduction.Quantity zenith = line.of(Kinds.ZENITH).orElseThrow();
        double z = book.zenith(0, target(zenith));
        assertThat(zenith.mean().value()).isCloseTo(z, within(1e-10));
        assertThat(zenith.faceDifference()).isCloseTo(2 * book.index, within(1e-10));
        assertThat(line.horizontal().orElseThrow().faceDifference())
            .isCloseTo(2 * book.collimation / Math.sin(z), within(1e-10));
      }
    }
  }

  @Test
  void missingTargetsHalfRoundsAndCheckShotsKeepTheAngles() {
    for (int trial = 0; trial < 400; trial++) {
      int count = 4 + random.nextInt(3);
      SimulatedBook book = new SimulatedBook(random, count + 1, 0);
      SimulatedBook.Order order = ORDERS.get(random.nextInt(5));
      for (int round = 0; round < 4; round++) {
        List<Integer> targets = new ArrayList<>(targets(count));
        targets.remove((Integer) random.nextInt(2 * count));
        double zero = zero(2 * (trial % 2), round);
        book.round(0, targets, round == 3 ? SimulatedBook.Order.ONE_FACE : order, zero);
        if (random.nextBoolean()) {
          book.sight(0, targets.get(random.nextInt(targets.size())), 1, zero);
        }
      }
      Reduction reduction = book.reduce(false);
      boolean allOnBothFaces =
          directions(reduction).stream().allMatch(q -> Double.isFinite(q.faceDifference()));
      assertThat(reduction.faults()).as("trial %d", trial).isEmpty();
      assertTrueAngles(
          book,
          directions(reduction),
          allOnBothFaces ? 0.2 : 1.01 * Math.abs(book.collimation) / SECOND,
          "trial " + trial);
    }
  }

  @Test
  void aStationThatIsOccupiedAgainHasTwoSetups() {
    for (int habit = 0; habit < 4; habit++) {
      SimulatedBook book = new SimulatedBook(random, 5, 0);
      book.round(0, List.of(1, 2), SimulatedBook.Order.THERE_AND_BACK, zero(habit, 0));
      book.round(1, List.of(0, 2), SimulatedBook.Order.THERE_AND_BACK, 0);
      book.round(0, List.of(1, 3, 4), SimulatedBook.Order.THERE_AND_BACK, zero(habit, 1));
      List<Reduction.Quantity> all = directions(book.reduce(false));
      assertThat(all)
          .extracting(q -> q.mean().first().sighting().setup().name())
          .containsExactly("1", "1", "", "", "2", "2", "2");
      assertTrueAngles(book, all.subList(4, 7), 1e-4, "habit " + habit);
    }
  }

  @Test
  void aBacksightThatIsSetAnewOrientsTheTargetsAfterIt() {
    for (int habit = 0; habit < 3; habit++) {
      SimulatedBook book = new SimulatedBook(random, 4, 0);
      book.round(0, List.of(1, 2), SimulatedBook.Order.THERE_AND_BACK, zero(habit, 0));
      book.round(0, List.of(1, 3), SimulatedBook.Order.THERE_AND_BACK, zero(habit, 1));
      assertTrueAngles(book, directions(book.reduce(false)), 1e-4, "habit " + habit);
    }
  }

  /** Errors from a minute to a hundred degrees; the first reading and the last are among them. */
  @Test
  void oneMisreadingIsNamedAndIsNoMovedCircle() {
    double[] degrees = {1 / 60.0, -0.2, 1, -10, 100};
    for (int trial = 0; trial < 600; trial++) {
      int count = 2 + random.nextInt(4);
      SimulatedBook book = new SimulatedBook(random, count + 1, 1);
      SimulatedBook.Order order = ORDERS.get(random.nextInt(5));
      for (int round = 0; round < 3; round++) {
        book.round(0, targets(count), order, zero(trial % 3, round));
      }
      int bad = random.nextInt(book.readings.size());
      Reading reading = book.readings.get(bad);
      double size = degrees[random.nextInt(reading.is(Kinds.DIRECTION) ? 5 : 4)];
      book.misread(bad, reading.kind().angular() ? Math.toRadians(size) : size);
      String name =
          "trial "
              + trial
              + ", "
              + order
              + ", "
              + count
              + " targets, "
              + reading.kind()
              + " in line "
              + reading.line().number()
              + " by "
              + size;
      Reduction reduction = book.reduce(false);
      assertThat(reduction.faults().stream().filter(f -> f.flag().fails()))
          .as(name)
          .singleElement()
          .satisfies(
              f -> assertThat(f.readings()).as(name).contains(bad).hasSizeLessThanOrEqualTo(2));
      assertTrueAngles(book, directions(book.reduce(true)), 5, name);
    }
  }

  /** The stated rate is 0.1 %, so 1,000 books give four failures or more with a chance of 2 %. */
  @Test
  void soundBooksRarelyFail() {
    List<String> failed = new ArrayList<>();
    for (int trial = 0; trial < 1000; trial++) {
      int marks = 3 + random.nextInt(3);
      SimulatedBook book = new SimulatedBook(random, marks, 1);
      SimulatedBook.Order order = ORDERS.get(trial % 7);
      for (int station = 0; station < marks; station++) {
        List<Integer> others = new ArrayList<>(IntStream.range(0, marks).boxed().toList());
        others.remove((Integer) station);
        for (int round = random.nextInt(3); round >= 0; round--) {
          book.round(station, others, order, zero(trial % 3, round));
        }
      }
      String name = "trial " + trial + ", " + order + ": ";
      book.reduce(false).faults().stream()
          .filter(f -> f.flag().fails())
          .findFirst()
          .ifPresent(f -> failed.add(name + f.what()));
    }
    assertThat(failed).hasSizeLessThan(4);
  }

  @Test
  void anInstrumentThatIsWorseThanStatedMakesNoSingleReadingBad() {
    SimulatedBook book = new SimulatedBook(random, 7, 4);
    IntStream.range(0, 7)
        .forEach(round -> book.round(0, targets(6), SimulatedBook.Order.THERE_AND_BACK, round));
    assertThat(book.reduce(false).faults()).noneMatch(f -> f.flag().fails());
  }
}
