package org.surveynet.internal.options;

import java.util.List;
import java.util.stream.Stream;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.declare.Declaration;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.table.Layer;

/** The parameters that say what the input is and how to read it. */
public final class Inputs {
  public static final Param<Layer> POINTS = Param.layer("points", "point");
  public static final Param<Layer> CONTROL = Param.layer("control", "point");
  public static final Param<Layer> SIDES = Param.layer("sides", "line");
  public static final Param<Layer> OBSERVATIONS = Param.layer("observations", "table");
  public static final Param<Layer> CORRELATIONS = Param.layer("correlations", "table").advanced();

  public static final Param<String> ANGLE_UNIT =
      Param.choice("angle_unit", "deg", "dms", "gon").or("deg").describesData();
  public static final Param<String> LENGTH_UNIT =
      Param.choice("length_unit", "m", "ft", "us-ft").or("m").advanced().describesData();
  public static final Param<String> CRS_CODE =
      Param.text("crs").with(Param.WIDGET, "crs").advanced();
  public static final Param<String> AXES = Param.choice("axes", "x-east", "x-north").advanced();
  public static final Param<Double> SNAP = Param.number("snap", 0, 1e6).or(0.1).advanced();

  public static final Param<String> MEASURE =
      Param.text("measure")
          .or("directions+distance")
          .with(
              Param.SUGGESTIONS,
              List.of(
                  "directions+distance",
                  "directions",
                  "angles",
                  "angles+distance",
                  "distance",
                  "levelling",
                  "directions+distance+levelling",
                  "gnss"));

  public static final Param<String> DISTANCES =
      Param.choice("distances", "grid", "ground", "instrument").describesData();
  public static final Param<String> BOTH_WAYS =
      Param.choice("both_ways", "separate", "mean").advanced().describesData();
  public static final Param<String> AZIMUTHS =
      Param.choice("azimuths", "grid", "true").advanced().describesData();
  public static final Param<String> VECTORS =
      Param.choice("vectors", "local", "geocentric").or("local").advanced().describesData();
  public static final Param<Double> REFRACTION =
      Param.number("refraction", -10, 10).advanced().describesData();
  public static final Param<Double> MEAN_HEIGHT =
      Param.number("mean_height", -12000, 12000).or(0.0).advanced().describesData();
  public static final Param<Double> GEOID_HEIGHT =
      Param.number("geoid_height", -200, 200).or(0.0).advanced().describesData();

  public static final Param<String> FIELDS = Param.text("fields").advanced().describesData();

  public static final List<Param<String>> POINT_FIELDS =
      List.of(
          Param.field("id_field", POINTS),
          Param.field("role_field", POINTS),
          Param.field("east_field", POINTS),
          Param.field("north_field", POINTS),
          Param.field("height_field", POINTS));
  public static final List<Param<String>> SIDE_FIELDS =
      List.of(
          Param.field("from_id_field", SIDES),
          Param.field("to_id_field", SIDES),
          Param.field("measure_field", SIDES));
  public static final List<Param<String>> OBSERVATION_FIELDS =
      Stream.of("kind", "station", "target", "backsight", "value", "sd")
          .map(name -> Param.field(name + "_field", OBSERVATIONS).describesData())
          .toList();

  /** The rarer parameters of a process that reads points and sides. */
  public static final List<Param<?>> READING_PLAN =
      Declaration.params(
          List.of(
              AZIMUTHS,
              VECTORS,
              REFRACTION,
              MEAN_HEIGHT,
              GEOID_HEIGHT,
              LENGTH_UNIT,
              CRS_CODE,
              AXES,
              SNAP,
              CORRELATIONS,
              FIELDS),
          POINT_FIELDS,
          SIDE_FIELDS);

  /** Those of a process that reads observations too. */
  public static final List<Param<?>> READING =
      Declaration.params(READING_PLAN, List.of(BOTH_WAYS), OBSERVATION_FIELDS);

  private Inputs() {}

  /** Metres per unit of distances and heights. */
  public static double lengthUnit(Arguments arguments) {
    return metresPer(arguments.get(LENGTH_UNIT));
  }

  public static double metresPer(String lengthUnit) {
    return switch (lengthUnit) {
      case "ft" -> 0.3048;
      case "us-ft" -> 1200.0 / 3937;
      default -> 1;
    };
  }
}
