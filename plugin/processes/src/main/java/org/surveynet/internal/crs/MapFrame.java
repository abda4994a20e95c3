package org.surveynet.internal.crs;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.geodesy.Ellipsoid;
import org.surveynet.internal.geodesy.GridDistortion;
import org.surveynet.internal.geodesy.Stereographic;
import org.surveynet.internal.geodesy.Surface;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/**
 * The way between a layer's coordinates and the plane in metres in which the network is computed.
 * That plane is the layer's own grid where surveyors could work on it. For longitude and latitude,
 * Web Mercator and other maps that are far from true, it is a conformal map around the network.
 */
public final class MapFrame {
  private final Crs crs;
  private final double unit;
  private final @Nullable MapProjection globe;
  private final @Nullable Stereographic local;
  private final @Nullable GridDistortion centre;

  /** The middle is in the layer's coordinates; null if no point has a position. */
  public MapFrame(Crs crs, @Nullable Coordinate middle, Progress progress) {
    this.crs = crs;
    boolean turned = crs.axes().equals("WEST,SOUTH");
    if (crs.axes().equals("SOUTH,WEST")) {
      throw Refusal.of(Problem.BAD_CRS, "crs.mirrored_axes", crs.name());
    }
    Optional<MapProjection> found = middle == null ? Optional.empty() : MapProjection.of(crs);
    unit = found.map(MapProjection::unit).orElseGet(() -> middle == null ? 1 : unitInText(crs));
    globe = turned ? null : found.orElse(null);
    if (globe == null && middle != null && !crs.isLocal()) {
      progress.warn(Message.of(turned ? "crs.turned_axes" : "crs.unknown_projection", crs.name()));
    }
    MapProjection g = globe;
    GridDistortion grid =
        g == null || middle == null || g.isGeographic()
            ? null
            : new GridDistortion(grid(g), middle.x * unit, middle.y * unit);
    boolean usable =
        grid != null
            && grid.shear() < 1e-3
            && Math.abs(grid.scale() - 1) < (requireNonNull(g).isMercator() ? 0.002 : 0.02);
    local =
        g == null || middle == null || usable
            ? null
            : new Stereographic(g.ellipsoid(), g.toPlace(middle));
    centre = usable ? grid : null;
  }

  private static double unitInText(Crs crs) {
    if (crs.inDegrees()) {
      throw Refusal.of(Problem.BAD_CRS, "crs.unusable", crs.name());
    }
    return crs.gridUnit();
  }

  public Crs crs() {
    return crs;
  }

  /** Whether the plane is our own map rather than the layer's grid. */
  public boolean isProjectedHere() {
    return local != null;
  }

  /** Whether the layer's coordinates are degrees. */
  public boolean isGeographic() {
    return globe != null && globe.isGeographic();
  }

  /** Metres per unit of the layer's grid. */
  public double unit() {
    return unit;
  }

  /** The layer's grid at the middle of the network, if it is the plane and tied to the earth. */
  public Optional<GridDistortion> centre() {
    return Optional.ofNullable(centre);
  }

  public Coordinate toPlane(Coordinate inLayer) {
    return local != null && globe != null
        ? local.toPlane(globe.toPlace(inLayer))
        : new Coordinate(inLayer.x * unit, inLayer.y * unit);
  }

  public Coordinate toLayer(double east, double north) {
    return local != null && globe != null
        ? globe.toLayer(local.toPlace(east, north))
        : new Coordinate(east / unit, north / unit);
  }

  /** The azimuth, in the plane, of the layer's grid north at a position. */
  public double gridNorth(double east, double north) {
    if (local == null) {
      return 0;
    }
    Coordinate here = toLayer(east, north);
    double step = isGeographic() ? 1e-4 : 10;
    Coordinate ahead = toPlane(new Coordinate(here.x, here.y + step));
    Coordinate behind = toPlane(new Coordinate(here.x, here.y - step));
    return Math.atan2(ahead.x - behind.x, ahead.y - behind.y);
  }

  /**
   * Converts the geometry of another layer into this plane. One without a CRS is taken to share
   * ours.
   */
  public UnaryOperator<Coordinate> from(Crs other, Progress progress) {
    UnaryOperator<Coordinate> convert =
        other.isLocal() || crs.isLocal() ? c -> c : other.converterTo(crs, progress);
    return c -> toPlane(convert.apply(c));
  }

  public Surface surface() {
    return local != null ? local : globe == null ? Surface.PLANE : grid(globe);
  }

  private static Surface grid(MapProjection globe) {
    Ellipsoid ellipsoid = globe.ellipsoid();
    return (e, n, h) ->
        ellipsoid.geocentric(globe.toPlace(new Coordinate(e / globe.unit(), n / globe.unit())), h);
  }
}
