package org.surveynet.internal.network;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The kinds of observation that Surveynet brings. */
public final class Kinds {
  public static final Kind DIRECTION = new Direction();
  public static final Kind ANGLE = new Angle();
  public static final Kind DISTANCE = new Distance();
  public static final Kind AZIMUTH = new Azimuth();
  public static final Kind DH = new HeightDifference();
  public static final Kind SLOPE = new SlopeDistance();
  public static final Kind ZENITH = new ZenithAngle();
  public static final Kind VERTICAL = new VerticalAngle(ZENITH);

  /** The components of a GNSS vector: east, north and up, or geocentric X, Y and Z. */
  public static final List<Kind> VECTOR =
      List.of(new VectorComponent(0), new VectorComponent(1), new VectorComponent(2));

  /** A known east, north or height, taken as an observation. */
  public static final List<Kind> COORDINATE =
      List.of(
          new KnownCoordinate("east", Point.EAST),
          new KnownCoordinate("north", Point.NORTH),
          new KnownCoordinate("height", Point.HEIGHT));

  /** The kinds that a table's row can name; a vector stands there by its first component. */
  public static final List<Kind> MEASURED =
      List.of(DIRECTION, ANGLE, DISTANCE, AZIMUTH, DH, SLOPE, ZENITH, VERTICAL, VECTOR.get(0));

  private static final Map<String, Kind> BY_NAME =
      Stream.concat(MEASURED.stream(), COORDINATE.stream())
          .collect(Collectors.toMap(Kind::name, kind -> kind));

  private Kinds() {}

  /** One of the measured kinds or a known coordinate, by its name in a table. */
  public static Optional<Kind> named(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }
}
