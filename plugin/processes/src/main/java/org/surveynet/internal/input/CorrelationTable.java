package org.surveynet.internal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.cells.Cells;
import org.surveynet.internal.cells.Fields;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Correlation;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.text.Message;

/**
 * The correlations layer, read. It names observations by their label, and known coordinates as
 * "id.east".
 */
final class CorrelationTable {
  private static final int DISABLED = -1;

  private record Entry(int row, double coefficient) {}

  private final Fields table;
  private final Network network;
  private final Map<String, Integer> labels = new HashMap<>();
  private final Map<Long, Entry> seen = new HashMap<>();

  private CorrelationTable(Fields table, Network network) {
    this.table = table;
    this.network = network;
  }

  /**
   * The correlations among the network's observations. A pair may be listed again, but only with
   * the same value.
   */
  static List<Correlation> read(Fields table, @Nullable ObservationTable rows, Network network) {
    CorrelationTable reader = new CorrelationTable(table, network);
    IntStream.range(0, network.observations().size())
        .filter(i -> network.observation(i).kind().isCoordinate())
        .forEach(
            i ->
                reader.labels.put(
                    network.id(network.observation(i).station())
                        + "."
                        + network.observation(i).kind().name(),
                    i));
    if (rows != null) {
      reader.labels.putAll(labels(rows));
    }
    network
        .correlations()
        .forEach(
            c -> reader.seen.put(Side.key(c.first(), c.second()), new Entry(-1, c.coefficient())));
    return reader.readRows();
  }

  private List<Correlation> readRows() {
    Cells firsts = table.required("first");
    Cells seconds = table.required("second");
    Cells covariances = table.cells("cov");
    Cells coefficients = covariances.exist() ? table.cells("corr") : table.required("corr");
    List<Correlation> correlations = new ArrayList<>();
    for (int row = 0; row < table.layer().size(); row++) {
      int a = find(firsts, row);
      int b = find(seconds, row);
      if (a != DISABLED && b != DISABLED) {
        boolean covariance =
            covariances.exist()
                && (!coefficients.exist()
                    || (coefficients.text(row) == null && covariances.text(row) != null));
        Cells values = covariance ? covariances : coefficients;
        values.requiredText(row);
        double coefficient = values.number(row) / (covariance ? usualSd(a) * usualSd(b) : 1);
        if (a == b || Math.abs(coefficient) >= 1) {
          throw table.error(Problem.BAD_VALUE, row, Message.of("correlations.out_of_range"));
        }
        refuseContradiction(
            seen.putIfAbsent(Side.key(a, b), new Entry(row, coefficient)), row, coefficient);
        correlations.add(new Correlation(a, b, coefficient));
      }
    }
    return correlations;
  }

  private void refuseContradiction(@Nullable Entry earlier, int row, double coefficient) {
    if (earlier != null && Math.abs(earlier.coefficient() - coefficient) > 1e-9) {
      throw table.error(
          Problem.AMBIGUOUS,
          row,
          earlier.row() < 0
              ? Message.of("correlations.in_vector")
              : Message.of("correlations.twice", table.layer().row(earlier.row())));
    }
  }

  private int find(Cells names, int row) {
    Integer found = labels.get(names.requiredText(row));
    if (found == null) {
      throw table.error(
          Problem.BAD_VALUE,
          row,
          Message.of("correlations.unknown", names.heading(), names.requiredText(row)));
    }
    return found;
  }

  /** In arcseconds or millimetres. */
  private double usualSd(int observation) {
    Observation o = network.observation(observation);
    return o.sd() / (o.kind().angular() ? Angles.ARCSECOND : 1e-3);
  }

  private static Map<String, Integer> labels(ObservationTable rows) {
    Map<String, Integer> labels = new HashMap<>();
    Cells names = rows.cells("label");
    for (int row = 0; row < rows.layer().size(); row++) {
      String label = names.text(row);
      int count = rows.countOfRow(row);
      if (label != null
          && labels.put(label, count == 0 ? DISABLED : rows.firstOfRow(row)) != null) {
        throw names.error(
            Problem.BAD_VALUE, row, Message.of("correlations.label_twice", names.heading(), label));
      }
      for (int axis = 0; axis < 3 && label != null && count != 1; axis++) {
        labels.put(
            label + "." + "xyz".charAt(axis), count == 0 ? DISABLED : rows.firstOfRow(row) + axis);
      }
    }
    return labels;
  }
}
