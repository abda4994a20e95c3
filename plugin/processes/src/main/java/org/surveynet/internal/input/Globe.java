package org.surveynet.internal.input;

import java.util.Optional;
import javax.measure.Quantity;
import javax.measure.Unit;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.operation.transform.IdentityTransform;
import org.locationtech.jts.geom.Coordinate;
import org.surveynet.internal.layer.Crs;
import org.surveynet.network.Angles;
import org.surveynet.network.SurveyException;
import org.surveynet.network.SurveyException.Problem;
import org.surveynet.network.Words;

/**
 * The way between a CRS's coordinates and longitude and latitude in radians on its own ellipsoid.
 */
final class Globe {
  final Ellipsoid ellipsoid;
  final boolean geographic;

  /** Metres per unit of a projected system. */
  final double unit;

  final boolean mercator;
  private final double radians;
  private final MathTransform project;
  private final MathTransform unproject;

  private Globe(CoordinateReferenceSystem crs, GeographicCRS base, MathTransform project)
      throws TransformException {
    var axes = base.getDatum().getEllipsoid();
    ellipsoid =
        new Ellipsoid(
            axes.getSemiMajorAxis() * size(axes.getAxisUnit()),
            Math.sqrt(1 - Math.pow(axes.getSemiMinorAxis() / axes.getSemiMajorAxis(), 2)));
    geographic = crs instanceof GeographicCRS;
    unit = geographic ? 1 : size(crs.getCoordinateSystem().getAxis(0).getUnit());
    mercator =
        crs instanceof ProjectedCRS p
            && p.getConversionFromBase()
                .getMethod()
                .getName()
                .getCode()
                .matches("(?i)(Popular.*|Mercator.*)");
    radians = size(base.getCoordinateSystem().getAxis(0).getUnit());
    this.project = project;
    unproject = project.inverse();
  }

  private static <Q extends Quantity<Q>> double size(Unit<Q> unit) {
    return unit.getConverterTo(unit.getSystemUnit()).convert(1.0);
  }

  /** Empty if the CRS is local or cannot be understood. */
  static Optional<Globe> of(Crs crs) {
    try {
      CoordinateReferenceSystem parsed = crs.eastFirst().orElse(null);
      if (parsed instanceof ProjectedCRS projected) {
        return Optional.of(
            new Globe(
                parsed,
                projected.getBaseCRS(),
                projected.getConversionFromBase().getMathTransform()));
      }
      return parsed instanceof GeographicCRS base
          ? Optional.of(new Globe(parsed, base, IdentityTransform.create(2)))
          : Optional.empty();
    } catch (TransformException e) {
      return Optional.empty();
    }
  }

  Coordinate toPlace(Coordinate inLayer) {
    Coordinate c = Crs.convert(unproject, inLayer);
    if (!(Math.abs(c.y * radians) < Math.PI / 2 && Math.abs(c.x * radians) <= Angles.TURN)) {
      throw new SurveyException(
          Problem.BAD_CRS,
          "The position "
              + Words.plain(inLayer.x)
              + ", "
              + Words.plain(inLayer.y)
              + " is no place on earth in the layer's CRS. Assign the right CRS, or none for a"
              + " local system.");
    }
    return new Coordinate(c.x * radians, c.y * radians);
  }

  Coordinate toLayer(Coordinate place) {
    return Crs.convert(project, new Coordinate(Angles.wrap(place.x) / radians, place.y / radians));
  }
}
