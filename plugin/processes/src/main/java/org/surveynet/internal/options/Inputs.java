package org.surveynet.internal.options;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.declare.Declaration;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.text.AngleUnit;

/** The parameters that say what the input is and how to read it. */
public final class Inputs {
  public static final Param<SimpleFeatureCollection> POINTS =
      Param.layer(
          "points",
          "point",
          "Points",
          "Control points, with an id and a role: fixed, new, datum or weighted.");
  public static final Param<SimpleFeatureCollection> SIDES =
      Param.layer(
          "sides",
          "line",
          "Planned sides",
          "Lines drawn from point to point, or a table with from_id and to_id.");
  public static final Param<SimpleFeatureCollection> OBSERVATIONS =
      Param.layer(
          "observations",
          "table",
          "Observations",
          "What was measured: kind, station, target, value and sd.");
  public static final Param<SimpleFeatureCollection> CORRELATIONS =
      Param.layer(
              "correlations",
              "table",
              "Correlations",
              "Correlated observations or known coordinates: first, second, and corr or cov.")
          .advanced();

  public static final Param<String> ANGLE_UNIT =
      Param.choice(
              "angle_unit",
              "Unit of bare angles",
              "What a plain number means as an angle: decimal degrees, packed D.MMSS, or gon.",
              "deg",
              "dms",
              "gon")
          .or("deg")
          .describesData();
  public static final Param<String> LENGTH_UNIT =
      Param.choice(
              "length_unit",
              "Unit of distances and heights",
              "Metres, international feet or US survey feet. Positions are in the unit of their"
                  + " CRS.",
              "m",
              "ft",
              "us-ft")
          .or("m")
          .advanced()
          .describesData();
  public static final Param<String> CRS_CODE =
      Param.text(
              "crs",
              "CRS of the points",
              "The coordinate system of points that come without one, such as EPSG:32633.")
          .with(Param.WIDGET, "crs")
          .advanced();
  public static final Param<String> AXES =
      Param.choice(
              "axes",
              "Meaning of a column called x",
              "Whether x is east or north. By default the angles decide.",
              "x-east",
              "x-north")
          .advanced();
  public static final Param<Double> SNAP =
      Param.number(
              "snap",
              "Snapping distance (m)",
              "How far the end of a line may lie from its point.",
              0,
              1e6)
          .or(0.1)
          .advanced();

  public static final Param<String> MEASURE =
      Param.text(
              "measure",
              "What to measure on each side",
              "For sides that do not say: directions or angles, distance, azimuth, levelling, gnss"
                  + " or none, joined by +.")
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
  public static final Param<String> SD_DIRECTION =
      Param.text(
              "sd_direction",
              "Direction precision (arcseconds)",
              "Of one direction in one round, such as 2 or 5cc. By default the angle's divided by"
                  + " the root of 2, or 2.")
          .describesData();
  public static final Param<String> SD_ANGLE =
      Param.text(
              "sd_angle",
              "Angle precision (arcseconds)",
              "Of one angle in one round. By default the direction's times the root of 2.")
          .describesData();
  public static final Param<String> SD_DISTANCE =
      Param.text(
              "sd_distance",
              "Distance precision (mm + ppm)",
              "Such as 3mm+2ppm; the parts are added. By default 2mm+2ppm.")
          .describesData();
  public static final Param<String> SD_AZIMUTH =
      Param.text("sd_azimuth", "Azimuth precision (arcseconds)", "By default that of an angle.")
          .advanced()
          .describesData();
  public static final Param<String> SD_ZENITH =
      Param.text(
              "sd_zenith", "Zenith angle precision (arcseconds)", "By default that of a direction.")
          .advanced()
          .describesData();
  public static final Param<Double> SD_LEVELLING =
      Param.number(
              "sd_levelling",
              "Levelling precision (mm per root km)",
              "For height differences with a length. By default 1.",
              1e-6,
              1e4)
          .advanced()
          .describesData();
  public static final Param<Double> SD_SETUP =
      Param.number(
              "sd_setup",
              "Levelling precision (mm per set-up)",
              "For height differences with a number of set-ups, n_setups.",
              1e-6,
              1e4)
          .advanced()
          .describesData();
  public static final Param<String> SD_GNSS =
      Param.text(
              "sd_gnss",
              "GNSS precision (mm + ppm)",
              "Of a vector's east and north; its height has twice this. By default 5mm+1ppm.")
          .advanced()
          .describesData();
  public static final Param<Integer> ROUNDS =
      Param.count(
              "rounds",
              "Number of rounds",
              "Divides the instrument's angular precisions by its root.",
              1,
              1000)
          .or(1)
          .advanced()
          .describesData();
  public static final Param<Double> CENTRING =
      Param.number(
              "centring",
              "Centring of the instrument (mm)",
              "Added to the instrument's precisions, not to an observation's own sd.",
              0,
              1e4)
          .or(0.0)
          .advanced()
          .describesData();
  public static final Param<Double> TARGET_CENTRING =
      Param.number(
              "target_centring",
              "Centring of the targets (mm)",
              "Added to the instrument's precisions, not to an observation's own sd.",
              0,
              1e4)
          .or(0.0)
          .advanced()
          .describesData();

  public static final Param<String> DISTANCES =
      Param.choice(
              "distances",
              "Distances are on the",
              "Ground distances are reduced for height and grid scale, and directions for"
                  + " arc-to-chord. By default grid, where the CRS has a usable one.",
              "grid",
              "ground")
          .describesData();
  public static final Param<String> AZIMUTHS =
      Param.choice(
              "azimuths",
              "Azimuths are from",
              "True azimuths are reduced for the meridian convergence. By default grid north.",
              "grid",
              "true")
          .advanced()
          .describesData();
  public static final Param<String> VECTORS =
      Param.choice(
              "vectors",
              "Axes of GNSS vectors",
              "East, north and up of the network itself, or geocentric X, Y and Z, which needs a"
                  + " CRS.",
              "local",
              "geocentric")
          .or("local")
          .advanced()
          .describesData();
  public static final Param<Double> REFRACTION =
      Param.number(
              "refraction",
              "Coefficient of refraction",
              "Turns on curvature and refraction for zenith angles; 0.13 is usual.",
              -10,
              10)
          .advanced()
          .describesData();
  public static final Param<Double> MEAN_HEIGHT =
      Param.number(
              "mean_height",
              "Mean height (m)",
              "Stands in for missing heights when distances are reduced.",
              -12000,
              12000)
          .or(0.0)
          .advanced()
          .describesData();
  public static final Param<Double> GEOID_HEIGHT =
      Param.number(
              "geoid_height",
              "Geoid height (m)",
              "Added to heights to reach the ellipsoid.",
              -200,
              200)
          .or(0.0)
          .advanced()
          .describesData();

  public static final Param<String> FIELDS =
      Param.text(
              "fields", "Other field names", "Maps any field, such as sd_dir=sigma,setup=series.")
          .advanced()
          .describesData();

  public static final List<Param<String>> POINT_FIELDS =
      List.of(
          Param.field("id_field", POINTS, "Field of the point's name"),
          Param.field("role_field", POINTS, "Field of the point's role"),
          Param.field("east_field", POINTS, "Field of east"),
          Param.field("north_field", POINTS, "Field of north"),
          Param.field("height_field", POINTS, "Field of the height"));
  public static final List<Param<String>> SIDE_FIELDS =
      List.of(
          Param.field("from_id_field", SIDES, "Field of the side's start"),
          Param.field("to_id_field", SIDES, "Field of the side's end"),
          Param.field("measure_field", SIDES, "Field of what to measure"));
  public static final List<Param<String>> OBSERVATION_FIELDS =
      Stream.of("kind", "station", "target", "backsight", "value", "sd")
          .map(
              name ->
                  Param.field(name + "_field", OBSERVATIONS, "Field of the observation's " + name)
                      .describesData())
          .toList();

  /** The instrument's precisions. */
  public static final List<Param<?>> INSTRUMENT =
      List.of(
          SD_DIRECTION,
          SD_ANGLE,
          SD_DISTANCE,
          SD_AZIMUTH,
          SD_ZENITH,
          SD_LEVELLING,
          SD_SETUP,
          SD_GNSS,
          ROUNDS,
          CENTRING,
          TARGET_CENTRING);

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
  public static final List<Param<?>> READING = Declaration.params(READING_PLAN, OBSERVATION_FIELDS);

  private Inputs() {}

  /** The arguments with which a result's data were read, from its summary, and further ones. */
  public static Arguments asInSummary(Map<String, String> summary, Map<String, ?> more) {
    List<Param<?>> params =
        Declaration.params(
            List.of(POINTS, OBSERVATIONS, ANGLE_UNIT, DISTANCES), INSTRUMENT, READING);
    Map<String, Object> values = new HashMap<>(more);
    params.stream()
        .filter(
            p ->
                p.metadata().containsKey(Param.DESCRIBES_DATA)
                    && summary.containsKey(Run.OPTION + p.key()))
        .forEach(p -> values.put(p.key(), summary.get(Run.OPTION + p.key())));
    return new Arguments(params, values);
  }

  public static AngleUnit angleUnit(Arguments arguments) {
    return AngleUnit.valueOf(arguments.get(ANGLE_UNIT).toUpperCase(Locale.ROOT));
  }

  /** Metres per unit of distances and heights. */
  public static double lengthUnit(Arguments arguments) {
    return switch (arguments.get(LENGTH_UNIT)) {
      case "ft" -> 0.3048;
      case "us-ft" -> 1200.0 / 3937;
      default -> 1;
    };
  }
}
