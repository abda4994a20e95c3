package org.surveynet.internal.crs;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import javax.measure.Quantity;
import javax.measure.Unit;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.operation.Conversion;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.operation.transform.IdentityTransform;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.geodesy.Ellipsoid;
import org.surveynet.internal.geodesy.TransverseMercator;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Refusal;

/**
 * The way between a CRS's coordinates and longitude and latitude in radians on its own ellipsoid.
 */
public final class MapProjection {
  /**
   * The projections in which GeoTools agrees with PROJ. Some others hold for a sphere only, and old
   * units such as links go wrong.
   */
  private static final String TRUSTED =
      "Transverse.Mercator|Lambert.Con\\w+.Con\\w+\\W*([12]SP.?)?|Albers.*|.*Polyconic|Cassini.*|.*Oblique.Mercator.*|Krovak.*|Lambert.Azimuthal.*|Mercator.*|Popular.*|New.Zealand.*|.*Stereographic.*|Equidistant.Cyl.*";

  final GeographicCRS base;

  /** Radians per unit of the geographic system. */
  private final double radians;

  private final String method;
  private final double unit;

  /** GeoTools leaves the half turn of a south-orientated grid to the axes, which may be dropped. */
  private final int turn;

  private final MathTransform project;
  private final MathTransform unproject;
  private final @Nullable TransverseMercator exact;

  private MapProjection(CoordinateReferenceSystem crs) throws TransformException {
    Conversion conversion =
        crs instanceof ProjectedCRS projected ? projected.getConversionFromBase() : null;
    base = crs instanceof ProjectedCRS projected ? projected.getBaseCRS() : (GeographicCRS) crs;
    radians = radians(base);
    method = conversion == null ? "" : conversion.getMethod().getName().getCode();
    turn =
        method.contains("South")
                && AxisDirection.EAST.equals(crs.getCoordinateSystem().getAxis(0).getDirection())
            ? -1
            : 1;
    unit = conversion == null ? 1 : size(crs.getCoordinateSystem().getAxis(0).getUnit());
    project = conversion == null ? IdentityTransform.create(2) : conversion.getMathTransform();
    unproject = project.inverse();
    exact =
        conversion != null && method.matches("Transverse.Mercator")
            ? transverseMercator(conversion.getParameterValues())
            : null;
  }

  /** Empty if the CRS is local or cannot be understood. */
  public static Optional<MapProjection> of(Crs crs) {
    try {
      CoordinateReferenceSystem parsed = crs.eastFirst().orElse(null);
      return parsed instanceof ProjectedCRS || parsed instanceof GeographicCRS
          ? Optional.of(new MapProjection(parsed)).filter(globe -> globe.isTrusted(crs))
          : Optional.empty();
    } catch (TransformException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  static double radians(GeographicCRS crs) {
    return size(crs.getCoordinateSystem().getAxis(0).getUnit());
  }

  private boolean isTrusted(Crs crs) {
    boolean usualUnit =
        DoubleStream.of(1, 0.3048, 1200.0 / 3937)
            .anyMatch(u -> Math.abs(u - unit) < 1e-9 && Math.abs(u - crs.gridUnit()) < 1e-9);
    boolean longitudeFirst = CRS.getAxisOrder(base) != CRS.AxisOrder.NORTH_EAST;
    return longitudeFirst
        && (method.isEmpty()
            || (usualUnit
                && (method.contains("South")
                    || (!crs.axes().contains("WEST")
                        && method.replace('_', ' ').matches(TRUSTED)))));
  }

  private static <Q extends Quantity<Q>> double size(Unit<Q> unit) {
    return unit.getConverterTo(unit.getSystemUnit()).convert(1.0);
  }

  private static TransverseMercator transverseMercator(ParameterValueGroup values) {
    ToDoubleFunction<String> si =
        name -> values.parameter(name).doubleValue() * size(values.parameter(name).getUnit());
    return new TransverseMercator(
        si.applyAsDouble("semi_major"),
        si.applyAsDouble("semi_minor"),
        values.parameter("scale_factor").doubleValue(),
        new Coordinate(
            si.applyAsDouble("central_meridian"), si.applyAsDouble("latitude_of_origin")),
        new Coordinate(si.applyAsDouble("false_easting"), si.applyAsDouble("false_northing")));
  }

  public Ellipsoid ellipsoid() {
    return new Ellipsoid(semiMajor(), eccentricity());
  }

  private double semiMajor() {
    return base.getDatum().getEllipsoid().getSemiMajorAxis()
        * size(base.getDatum().getEllipsoid().getAxisUnit());
  }

  private double eccentricity() {
    return Math.sqrt(
        1
            - Math.pow(
                base.getDatum().getEllipsoid().getSemiMinorAxis()
                    / base.getDatum().getEllipsoid().getSemiMajorAxis(),
                2));
  }

  public boolean isGeographic() {
    return method.isEmpty();
  }

  public boolean isMercator() {
    return method.matches("(?i)Popular.*|Mercator.*");
  }

  /** Metres per unit of a projected system. */
  public double unit() {
    return unit;
  }

  public Coordinate toPlace(Coordinate inLayer) {
    Coordinate place =
        exact != null
            ? exact.toPlace(scaled(inLayer, unit))
            : scaled(apply(unproject, scaled(inLayer, turn)), radians);
    if (!(Math.abs(place.y) < Math.PI / 2 && Math.abs(place.x) <= Angles.TURN)) {
      throw outside(inLayer);
    }
    return place;
  }

  public Coordinate toLayer(Coordinate place) {
    return exact != null
        ? scaled(exact.toMap(place), 1 / unit)
        : scaled(
            apply(project, scaled(new Coordinate(Angles.wrap(place.x), place.y), 1 / radians)),
            turn);
  }

  static Coordinate scaled(Coordinate c, double factor) {
    return new Coordinate(c.x * factor, c.y * factor);
  }

  static Coordinate apply(MathTransform transform, Coordinate c) {
    double[] xy = {c.x, c.y};
    try {
      transform.transform(xy, 0, xy, 0, 1);
      return new Coordinate(xy[0], xy[1]);
    } catch (TransformException | AssertionError | IllegalArgumentException e) {
      throw outside(c);
    }
  }

  private static Refusal outside(Coordinate c) {
    return Refusal.of(Problem.BAD_CRS, "crs.outside", Argument.number(c.x), Argument.number(c.y));
  }
}
