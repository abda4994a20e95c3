package org.surveynet.internal.foreign;

import java.util.List;
import java.util.Map;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.records.ObservationRecord;
import org.surveynet.internal.records.RecordedSd;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.text.Decimals;

/** The precisions of an instrument in a STAR*NET project, by the project's keys. */
record StarNetInstrument(Map<String, Double> values, double arcseconds) {
  /** STAR*NET's own default for a height difference from a total station, 0.05 ft, in metres. */
  static final double USUAL_RISE = 0.01524;

  private static final Map<Kind, String> ANGULAR =
      Map.of(
          Kinds.DIRECTION,
          "direction",
          Kinds.ANGLE,
          "angle",
          Kinds.AZIMUTH,
          "azimuth",
          Kinds.ZENITH,
          "zenith");

  /** Our option, our field of a row, and the project's key. */
  private static final List<List<String>> CENTRING =
      List.of(
          List.of("centring", "centring", "instrument_centering_error"),
          List.of("target_centring", "t_centring", "target_centering_error"),
          List.of("height_centring", "h_centring", "vertical_centering_error"));

  private double get(String key) {
    return values.getOrDefault(key, 0.0);
  }

  private static String figure(double value) {
    return Decimals.plain(Math.rint(value * 1e9) / 1e9);
  }

  /** Makes it the instrument of the job, which the user's options can still overrule. */
  void setAsDefault(SurveyRecords records, boolean byTurns) {
    ANGULAR.values().stream()
        .filter(name -> get(name + "_std_err") > 0)
        .forEach(name -> records.set("sd_" + name, figure(arcseconds * get(name + "_std_err"))));
    if (get("distance_std_err") + get("edm_ppm") > 0) {
      records.set(
          "sd_distance",
          figure(1000 * get("distance_std_err")) + "mm+" + figure(get("edm_ppm")) + "ppm");
    }
    if (get("level_std_err") > 0) {
      // The project holds it in metres for the root of one metre, or of one turn.
      records.set(
          byTurns ? "sd_setup" : "sd_levelling",
          figure(1000 * get("level_std_err") * (byTurns ? 1 : Math.sqrt(1000))));
    }
    CENTRING.stream()
        .filter(names -> get(names.get(2)) > 0)
        .forEach(names -> records.set(names.get(0), figure(1000 * get(names.get(2)))));
  }

  /**
   * Gives a row its precision for a kind of angle or distance, with the centring errors beside it.
   */
  void weigh(ObservationRecord row, Kind kind) {
    String name = ANGULAR.get(kind);
    row.sd =
        name != null
            ? RecordedSd.of(arcseconds * get(name + "_std_err"), RecordedSd.Unit.ARCSECOND)
            : RecordedSd.ofDistance(Math.rint(1e9 * get("distance_std_err")) / 1e6, get("edm_ppm"));
    centre(row);
  }

  void centre(ObservationRecord row) {
    CENTRING.stream()
        .filter(names -> get(names.get(2)) > 0)
        .forEach(names -> row.setFigure(names.get(1), 1000 * get(names.get(2))));
  }

  /** Of a height difference over a sight of so many metres, with the error of both heights. */
  RecordedSd ofRise(double length) {
    double own =
        values.getOrDefault("delta_elev_std_err", USUAL_RISE)
            + 1e-6 * get("delta_elev_ppm") * length;
    return RecordedSd.ofMetres(Math.hypot(own, Math.sqrt(2) * get("vertical_centering_error")));
  }
}
