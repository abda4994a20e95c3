package org.surveynet.internal.crs;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.geotools.referencing.wkt.Formattable;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.geodesy.Earth;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/**
 * A coordinate reference system, passed on as it came. It is parsed, and the EPSG database opened,
 * only when something has to be computed with it.
 */
public final class Crs {
  /** A local system. */
  public static final Crs NONE = new Crs("", 0, null);

  private static final String LONGITUDE_LATITUDE =
      "GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS"
          + " 84\",6378137,298.257223563]],PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433],AUTHORITY[\"EPSG\",\"4326\"]]";
  public static final Crs WGS84 = new Crs(LONGITUDE_LATITUDE, 4326, null);

  private static final Pattern COMPOUND =
      Pattern.compile("(?:COMPD_CS|COMPOUNDCRS)\\[\"[^\"]*\",\\s*");

  private final String wkt;
  private final int epsg;
  private final @Nullable CoordinateReferenceSystem fromHost;
  private @Nullable CoordinateReferenceSystem parsed;

  private Crs(String wkt, int epsg, @Nullable CoordinateReferenceSystem fromHost) {
    this.wkt = wkt;
    this.epsg = epsg;
    this.fromHost = fromHost;
  }

  /** From WKT; an EPSG code of 0 is looked for at the end of the text. */
  public static Crs of(String wkt, int epsg) {
    String text = wkt.strip();
    if (!text.contains("[")) {
      return epsg > 0 ? decode("EPSG:" + epsg) : NONE;
    }
    Matcher code =
        Pattern.compile("(?:AUTHORITY|ID)\\[\"EPSG\", *\"?(\\d{1,9})\"?\\]\\s*\\]$").matcher(text);
    return new Crs(text, epsg == 0 && code.find() ? Integer.parseInt(code.group(1)) : epsg, null);
  }

  public static Crs of(@Nullable CoordinateReferenceSystem crs) {
    if (crs == null) {
      return NONE;
    }
    Crs text = of(((Formattable) crs).toWKT(0, false), 0);
    return new Crs(text.wkt, text.epsg, crs);
  }

  /** From a code such as EPSG:32633 or EPSG:31467+5783, or from WKT. */
  public static Crs decode(String code) {
    if (code.contains("[")) {
      return of(code, 0);
    }
    Matcher sum = Pattern.compile("(?i)(?:EPSG:)?(\\d+)\\+(?:EPSG:)?(\\d+)").matcher(code.strip());
    if (sum.matches()) {
      Crs plane = decode(sum.group(1));
      Crs heights = decode(sum.group(2));
      if (!heights.wkt.startsWith("VERT_CS")) {
        throw Refusal.of(Problem.BAD_CRS, "crs.unknown", code);
      }
      return of(
          "COMPD_CS[\""
              + plane.name()
              + " + "
              + heights.name()
              + "\","
              + plane.wkt
              + ","
              + heights.wkt
              + "]",
          0);
    }
    try {
      String name = code.strip().matches("\\d+") ? "EPSG:" + code.strip() : code.strip();
      return of(((Formattable) CRS.decode(name, true)).toWKT(0, false), 0);
    } catch (FactoryException e) {
      throw Refusal.of(Problem.BAD_CRS, "crs.unknown", code);
    }
  }

  public boolean isNone() {
    return wkt.isEmpty();
  }

  /** Whether its coordinates are longitude and latitude. */
  public boolean inDegrees() {
    String plane = horizontalText();
    return plane.contains("GEO") && !plane.contains("PROJC") && !isLocal();
  }

  /** The text of a compound system's first part, or else the whole. */
  private String horizontalText() {
    Matcher compound = COMPOUND.matcher(wkt);
    int start = compound.lookingAt() ? compound.end() : 0;
    int depth = 0;
    boolean quoted = false;
    for (int i = start; i < wkt.length(); i++) {
      char c = wkt.charAt(i);
      quoted ^= c == '"';
      depth += quoted ? 0 : c == '[' ? 1 : c == ']' ? -1 : 0;
      if (c == ']' && !quoted && depth == 0) {
        return wkt.substring(start, i + 1);
      }
    }
    return wkt;
  }

  /**
   * The system without its heights. GeoTools keeps latitude first inside a compound system,
   * whatever it is asked, so the part is looked up by itself.
   */
  private Crs horizontal() {
    return COMPOUND.matcher(wkt).lookingAt() ? of(horizontalText(), 0) : this;
  }

  /** Metres per unit of a plane system, as its text says; 1 if it does not. */
  public double gridUnit() {
    return lastUnit(horizontalText()).orElse(1.0);
  }

  /** Metres per unit of the heights, if the system has a vertical part. */
  public Optional<Double> heightUnit() {
    Matcher vertical = Pattern.compile("VERT_?C(S|RS)\\[").matcher(wkt);
    return vertical.find() ? lastUnit(wkt.substring(vertical.start())) : Optional.empty();
  }

  private static Optional<Double> lastUnit(String text) {
    return Pattern.compile(
            "UNIT\\[\"(?i:m(?=\")|met|[^\"]*(?:f(?:oo|ee)?t|link|chain|yard|fathom))[^\"]*\","
                + " *(\\d+\\.?\\d*)")
        .matcher(text)
        .results()
        .reduce((a, b) -> b)
        .map(m -> Double.parseDouble(m.group(1)));
  }

  /** Whether it is missing or an engineering system with no tie to the earth. */
  public boolean isLocal() {
    return isNone() || wkt.startsWith("LOCAL_CS") || wkt.startsWith("ENGCRS");
  }

  public String wkt() {
    return wkt;
  }

  /** 0 if it has no EPSG code. */
  public int epsg() {
    return epsg;
  }

  public String name() {
    String[] quoted = wkt.split("\"", 3);
    return quoted.length < 3 ? "local" : quoted[1];
  }

  /**
   * The directions of the last two axes that the text names, such as "NORTH,EAST"; may be empty.
   */
  public String axes() {
    List<String> found =
        Pattern.compile("AXIS\\[\"[^\"]*\", *(?i)(north|south|east|west)")
            .matcher(wkt.substring(Math.max(0, wkt.lastIndexOf("PROJECTION"))))
            .results()
            .map(m -> m.group(1).toUpperCase(Locale.ROOT))
            .toList();
    return String.join(",", found.subList(Math.max(0, found.size() - 2), found.size()));
  }

  /** Whether the system's official definition has north as its first axis. */
  public boolean officiallyNorthFirst() {
    try {
      return epsg > 0
          ? northFirst(CRS.decode("urn:ogc:def:crs:EPSG::" + epsg))
          : axes().equals("NORTH,EAST");
    } catch (FactoryException e) {
      return axes().equals("NORTH,EAST");
    }
  }

  public boolean featuresNorthFirst() {
    return fromHost != null && northFirst(fromHost);
  }

  private static boolean northFirst(CoordinateReferenceSystem crs) {
    return CRS.getAxisOrder(
            crs instanceof CompoundCRS whole ? whole.getCoordinateReferenceSystems().get(0) : crs)
        == CRS.AxisOrder.NORTH_EAST;
  }

  public @Nullable CoordinateReferenceSystem forFeatures() {
    return fromHost != null ? fromHost : isLocal() ? null : eastFirst().orElse(null);
  }

  /**
   * The horizontal system with east first; empty if neither its text nor its code can be
   * understood.
   */
  public synchronized Optional<CoordinateReferenceSystem> eastFirst() {
    if (parsed == null && !isLocal()) {
      Crs plane = horizontal();
      parsed =
          (plane.isPlain() ? plane.fromText().or(this::fromCode) : fromCode().or(plane::fromText))
              .orElse(null);
    }
    return Optional.ofNullable(parsed);
  }

  /** Whether every program spells it alike, so that the EPSG database need not be opened. */
  private boolean isPlain() {
    return !wkt.toLowerCase(Locale.ROOT).contains("grad")
        && (inDegrees()
            || epsg == 3857
            || Pattern.compile(
                    "\"(Transverse_Mercator|Gauss_Kruger|Lambert_Conformal_Conic(_[12]SP)?)\"]")
                .matcher(wkt)
                .find());
  }

  private Optional<CoordinateReferenceSystem> fromText() {
    try {
      return Optional.ofNullable(CRS.getHorizontalCRS(CRS.parseWKT(digestible())));
    } catch (FactoryException | RuntimeException e) {
      return Optional.empty();
    }
  }

  private Optional<CoordinateReferenceSystem> fromCode() {
    try {
      int code = horizontal().epsg > 0 ? horizontal().epsg : epsg;
      CoordinateReferenceSystem whole = code > 0 ? CRS.decode("EPSG:" + code, true) : null;
      return whole instanceof CompoundCRS
          ? of(whole).horizontal().eastFirst()
          : Optional.ofNullable(whole).map(CRS::getHorizontalCRS);
    } catch (FactoryException | RuntimeException e) {
      return Optional.empty();
    }
  }

  /**
   * The geographic system with the EPSG database's datum shifts, which a layer's text often lacks.
   */
  private GeographicCRS baseWithShifts(MapProjection globe) {
    return fromCode()
        .map(crs -> crs instanceof ProjectedCRS projected ? projected.getBaseCRS() : crs)
        .filter(GeographicCRS.class::isInstance)
        .map(GeographicCRS.class::cast)
        .orElse(globe.base);
  }

  /**
   * Without axes, GDAL's extensions and Esri's vertical part; Web Mercator as GeoTools spells it.
   */
  private String digestible() {
    if (Pattern.compile("(?i)Pseudo.Mercator|Mercator_Auxiliary_Sphere|Web_Mercator")
        .matcher(wkt)
        .find()) {
      return "PROJCS[\"WGS 84 / Pseudo-Mercator\","
          + LONGITUDE_LATITUDE
          + ",PROJECTION[\"Popular Visualisation Pseudo"
          + " Mercator\"],PARAMETER[\"central_meridian\",0],PARAMETER[\"false_easting\",0],PARAMETER[\"false_northing\",0],UNIT[\"metre\",1]]";
    }
    return horizontalText()
        .replaceAll(",\\s*(AXIS|EXTENSION)\\[(\"[^\"]*\"|[^\\]\"])*\\]", "")
        .replace("\"Gauss_Kruger\"]", "\"Transverse_Mercator\"]");
  }

  /** Converts east and north into another system, with a warning if that changes the datum. */
  public UnaryOperator<Coordinate> converterTo(Crs other, Progress progress) {
    if (wkt.equals(other.wkt) || (epsg > 0 && epsg == other.epsg)) {
      return c -> c;
    }
    MapProjection from = MapProjection.of(this).orElseThrow(() -> noWay(other));
    MapProjection to = MapProjection.of(other).orElseThrow(() -> noWay(other));
    if (datum(from).equals(datum(to))
        && from.base.getDatum().getPrimeMeridian().getGreenwichLongitude()
            == to.base.getDatum().getPrimeMeridian().getGreenwichLongitude()) {
      return c -> to.toLayer(from.toPlace(c));
    }
    try {
      GeographicCRS source = baseWithShifts(from);
      GeographicCRS target = other.baseWithShifts(to);
      MathTransform shift = CRS.findMathTransform(source, target, true);
      progress.warn(Message.of("crs.datum_changes", name(), other.name()));
      return c -> {
        Coordinate place = from.toPlace(c);
        Coordinate shifted =
            MapProjection.scaled(
                MapProjection.apply(
                    shift, MapProjection.scaled(place, 1 / MapProjection.radians(source))),
                MapProjection.radians(target));
        // GeoTools' way through geocentric coordinates makes millimetres out of a null shift.
        return to.toLayer(shifted.distance(place) * Earth.RADIUS < 0.02 ? place : shifted);
      };
    } catch (FactoryException e) {
      throw noWay(other);
    }
  }

  private static String datum(MapProjection globe) {
    return globe
        .base
        .getDatum()
        .getName()
        .getCode()
        .toLowerCase(Locale.ROOT)
        .replaceFirst("^d_", "")
        .replaceAll("[^a-z0-9]|ensemble", "")
        .replace("worldgeodeticsystem", "wgs");
  }

  private Refusal noWay(Crs other) {
    return Refusal.of(Problem.BAD_CRS, "crs.no_conversion", name(), other.name());
  }
}
