package org.surveynet.internal.records;

import org.surveynet.internal.crs.Crs;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.text.Decimals;

/**
 * The units of a job's layers. An instrument's file states its own, so its values can be given in
 * those of the user's known points.
 *
 * @param lengthUnit of distances and heights
 */
record JobUnits(Crs crs, String lengthUnit) {
  /** A grid in feet has its heights in feet too, unless it or the user says otherwise. */
  static JobUnits wanted(Crs own, Source source) {
    Crs named = own.isNone() && !source.crs().isEmpty() ? Crs.decode(source.crs()) : own;
    Crs crs = named.inDegrees() ? own : named;
    double usual = crs.heightUnit().orElse(crs.gridUnit());
    String unit =
        Inputs.LENGTH_UNIT.choices().stream()
            .map(String::valueOf)
            .filter(
                name ->
                    source.lengthUnit().isEmpty()
                        ? Math.abs(Inputs.metresPer(name) / usual - 1) < 1e-7
                        : name.equalsIgnoreCase(source.lengthUnit()))
            .findFirst()
            .orElse("m");
    return new JobUnits(crs.isNone() && !unit.equals("m") ? local(unit) : crs, unit);
  }

  private static Crs local(String unit) {
    return Crs.of(
        "LOCAL_CS[\"Local (%s)\",LOCAL_DATUM[\"Local\",32767],UNIT[\"%s\",%s],AXIS[\"Easting\",EAST],AXIS[\"Northing\",NORTH]]"
            .formatted(unit, unit.equals("ft") ? "foot" : "US survey foot", Inputs.metresPer(unit)),
        0);
  }

  double length(double metres) {
    return metres / Inputs.metresPer(lengthUnit);
  }

  String spelling(ObservationRecord observation) {
    return lengthUnit.equals("m") || observation.kind.angular() || observation.value.isNone()
        ? observation.value.spelling()
        : Decimals.plain(Math.rint(1e5 * length(observation.value.amount())) / 1e5);
  }
}
