package org.surveynet.internal.export;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.crs.Crs;
import org.surveynet.internal.crs.MapFrame;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/**
 * What is to be exported, and how. A format takes what it has a use for.
 *
 * @param points the points layer of a result
 * @param crs the system to convert to, as the user named it
 * @param decimals of the coordinates; without them they follow the precision
 * @param columns their order in a table
 * @param network read only if it is asked for
 */
public record ExportRequest(
    Layer points,
    Optional<String> crs,
    Optional<Integer> decimals,
    String columns,
    boolean header,
    Supplier<MeasuredNetwork> network,
    Progress progress) {

  /**
   * A network as it was adjusted.
   *
   * @param used whether an observation, by its index, took part
   * @param variance apriori or aposteriori
   */
  public record MeasuredNetwork(
      Network network, MapFrame frame, IntPredicate used, String variance) {}

  Optional<Crs> wantedCrs() {
    return crs.map(Crs::decode);
  }

  /** For a format that does not leave the system to the user. */
  Refusal crsNotAllowed(ExportFormat format) {
    return Refusal.of(Problem.BAD_OPTION, "export.crs_not_allowed", format.name(), crs.orElse(""));
  }
}
