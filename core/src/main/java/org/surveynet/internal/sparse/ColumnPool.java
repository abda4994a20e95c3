package org.surveynet.internal.sparse;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Lends out the columns of a front that are not kept. Reusing them keeps the work in the
 * processor's cache; a lent column may be longer than its front, and holds old values.
 */
final class ColumnPool {
  private static final int LONGEST_POWER = 10;

  private final Map<Thread, List<ArrayDeque<double[]>>> shelves = new ConcurrentHashMap<>();

  /** A square front whose first columns are new and zero, and whose others are lent. */
  double[][] front(int size, int kept) {
    ArrayDeque<double[]> shelf = shelf(size);
    double[][] front = new double[size][];
    for (int j = 0; j < size; j++) {
      front[j] =
          j < kept || power(size) > LONGEST_POWER
              ? new double[size]
              : shelf.isEmpty() ? new double[1 << power(size)] : shelf.pop();
    }
    return front;
  }

  /** Takes back the lent columns and returns the kept ones. */
  double[][] trim(double[][] front, int kept) {
    ArrayDeque<double[]> shelf = shelf(front.length);
    for (int j = kept; j < front.length && power(front.length) <= LONGEST_POWER; j++) {
      shelf.push(front[j]);
    }
    return Arrays.copyOf(front, kept);
  }

  private static int power(int size) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(size);
  }

  private ArrayDeque<double[]> shelf(int size) {
    return shelves
        .computeIfAbsent(
            Thread.currentThread(),
            thread -> Stream.generate(ArrayDeque<double[]>::new).limit(LONGEST_POWER + 1).toList())
        .get(Math.min(LONGEST_POWER, power(size)));
  }
}
