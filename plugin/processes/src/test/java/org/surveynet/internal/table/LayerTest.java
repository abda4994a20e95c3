package org.surveynet.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.surveynet.internal.crs.Crs;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Wording;

class LayerTest {
  private static LayerBuilder builder(Message source, int columns) {
    return new LayerBuilder(
        source,
        IntStream.range(0, columns).mapToObj(c -> "c" + c).toList(),
        Collections.nCopies(columns, Column.Type.REAL));
  }

  private static Object cell(Random random, int sorts) {
    return switch (random.nextInt(sorts)) {
      case 0 -> null;
      case 1 -> random.nextGaussian();
      case 2 -> random.nextLong();
      case 3 -> random.nextBoolean();
      case 4 -> "P" + random.nextInt(9);
      case 5 -> String.valueOf(random.nextDouble());
      default -> new byte[] {(byte) random.nextInt()};
    };
  }

  @Test
  void everyCellComesBackAsItWasStored() {
    Random random = new Random(12);
    Object[][] cells = new Object[500][7];
    LayerBuilder builder = builder(Message.verbatim("t"), 7);
    for (Object[] row : cells) {
      builder.beginRow(builder.size(), null);
      for (int c = 0; c < row.length; c++) {
        row[c] = cell(random, c + 1);
        builder.set(c, row[c]);
      }
    }
    int[] order = random.ints(800, 0, cells.length).toArray();
    List<Column> columns = builder.build(Crs.NONE).select(order).columns();
    for (int row = 0; row < order.length; row++) {
      for (int c = 0; c < columns.size(); c++) {
        Object cell = cells[order[row]][c];
        assertThat(columns.get(c).get(row)).isEqualTo(cell);
        assertThat(columns.get(c).isNull(row)).isEqualTo(cell == null);
        assertThat(Double.valueOf(columns.get(c).number(row)))
            .isEqualTo(
                Double.valueOf(cell instanceof Number number ? number.doubleValue() : Double.NaN));
      }
    }
    assertThat(columns)
        .extracting(c -> c.values().onlyReals())
        .containsExactly(true, true, false, false, false, false, false);
  }

  @Test
  void aComputedNumberThatIsNotFiniteIsNull() {
    double[] values = {2.5, Double.NaN, Double.POSITIVE_INFINITY};
    assertThat(IntStream.range(0, 3).mapToObj(Column.real("r", row -> values[row])::get))
        .containsExactly(2.5, null, null);
    assertThat(IntStream.range(0, 3).mapToObj(Column.integer("i", row -> values[row])::get))
        .containsExactly(2L, null, null);
  }

  @Test
  void aRowIsNamedAsItsUserKnowsIt() {
    LayerBuilder builder = builder(Message.of("place.layer", "job.gpkg", "points"), 0);
    builder.beginRow(3, null);
    builder.beginRow(12_345, null);
    Layer layer = builder.build(Crs.NONE);
    assertThat(Wording.PLAIN.say(layer.where(1))).isEqualTo("job.gpkg, layer points, row 12345");
    Layer own =
        layer.namedAs("My points", new long[] {-17, Long.MAX_VALUE}).select(new int[] {1, 0});
    assertThat(IntStream.range(0, 2).mapToObj(own::where).map(Wording.PLAIN::say))
        .containsExactly("My points, feature 9223372036854775807", "My points, feature -17");
  }
}
