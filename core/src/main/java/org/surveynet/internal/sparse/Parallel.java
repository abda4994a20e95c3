package org.surveynet.internal.sparse;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Loops shared among the cores. The pieces never depend on the number of threads. */
public final class Parallel {
  private static final int PIECE = 8192;

  private Parallel() {}

  /** Work on the indices from (inclusive) to (exclusive). */
  public interface Range {
    void run(int from, int to);
  }

  /** Covers 0 to count in pieces, which may run at the same time. */
  public static void ranges(int count, Range work) {
    int pieces = (count + PIECE - 1) / PIECE;
    each(pieces, pieces > 2, p -> work.run(p * PIECE, Math.min(count, (p + 1) * PIECE)));
  }

  static void each(int count, boolean worthThreads, IntConsumer work) {
    if (worthThreads) {
      IntStream.range(0, count).parallel().forEach(work);
    } else {
      for (int i = 0; i < count; i++) {
        work.accept(i);
      }
    }
  }
}
