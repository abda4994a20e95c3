package org.surveynet.internal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.cells.Cells;
import org.surveynet.internal.cells.Fields;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Correlation;
import org.surveynet.internal.network.Observation;

/**
 * The correlations layer, read. It names observations by their label, and known coordinates as
 * "id.east".
 */
final class CorrelationTable {
  private static final int DISABLED = -1;

  private CorrelationTable() {}

  /** The points' known coordinates follow the table's observations in the list. */
  static List<Correlation> read(
      Fields table,
      @Nullable ObservationTable rows,
      List<Observation> observations,
      PointTable points) {
    Map<String, Integer> labels = rows == null ? new HashMap<>() : labels(rows);
    for (int i = observations.size() - points.priors.size(); i < observations.size(); i++) {
      labels.put(
          points.points().get(observations.get(i).station()).id()
              + "."
              + observations.get(i).kind().name(),
          i);
    }
    List<Cells> ends = List.of(table.required("first"), table.required("second"));
    boolean covariance = !table.cells("corr").exist() && table.cells("cov").exist();
    Cells values = table.required(covariance ? "cov" : "corr");
    List<Correlation> correlations = new ArrayList<>();
    for (int row = 0; row < table.layer.size(); row++) {
      int[] pair = new int[2];
      for (int k = 0; k < 2; k++) {
        Integer found = labels.get(ends.get(k).requiredText(row));
        if (found == null) {
          throw ends.get(k)
              .error(
                  Problem.BAD_VALUE,
                  row,
                  "'"
                      + ends.get(k).text(row)
                      + "' is neither the label of an observation nor a weighted coordinate such as"
                      + " A.east.");
        }
        pair[k] = found;
      }
      if (pair[0] != DISABLED && pair[1] != DISABLED) {
        values.requiredText(row);
        double coefficient =
            values.number(row)
                / (covariance
                    ? usualSd(observations.get(pair[0])) * usualSd(observations.get(pair[1]))
                    : 1);
        if (pair[0] == pair[1] || Math.abs(coefficient) >= 1) {
          throw table.error(
              Problem.BAD_VALUE,
              row,
              "it must name two different values whose correlation lies between -1 and 1.");
        }
        correlations.add(new Correlation(pair[0], pair[1], coefficient));
      }
    }
    return correlations;
  }

  private static double usualSd(Observation o) {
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
            Problem.BAD_VALUE,
            row,
            "'" + label + "' is used twice. Give each observation its own.");
      }
      for (int axis = 0; axis < 3 && label != null && count != 1; axis++) {
        labels.put(
            label + "." + "xyz".charAt(axis), count == 0 ? DISABLED : rows.firstOfRow(row) + axis);
      }
    }
    return labels;
  }
}
