package org.surveynet.internal.export;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;

/**
 * How many decimals of a metre keep the rounding of a coordinate within its standard deviation. No
 * point gets fewer than the network's median one, so that fixed points are shown as finely as those
 * that hang on them, while one point that is all but held does not lengthen the others.
 */
final class CoordinateDecimals {
  /** Nanometres, below which a standard deviation is only the noise of computing a zero. */
  private static final int MOST = 9;

  private final int[] own;
  private final int median;

  private CoordinateDecimals(int[] own, int median) {
    this.own = own;
    this.median = median;
  }

  /** From a field of standard deviations in millimetres. */
  static CoordinateDecimals of(Layer points, String field) {
    Column sd = points.column(field);
    int[] own =
        IntStream.range(0, points.size())
            .map(row -> toRoundWithin(sd.number(row) / 1000))
            .toArray();
    int[] known = Arrays.stream(own).filter(decimals -> decimals > 0).sorted().toArray();
    return new CoordinateDecimals(own, known.length == 0 ? 0 : known[(known.length - 1) / 2]);
  }

  /** Rounding errs by half a unit of the last place at most. 0 if the deviation tells nothing. */
  private static int toRoundWithin(double sd) {
    double decimals = Math.ceil(-Math.log10(2 * sd) - 1e-9);
    return decimals <= MOST ? (int) Math.max(1, decimals) : 0;
  }

  /** 0 if no point has a standard deviation. */
  int needed(int row) {
    return Math.max(own[row], median);
  }
}
