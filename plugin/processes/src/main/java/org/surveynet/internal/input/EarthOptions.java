package org.surveynet.internal.input;

import java.util.Set;
import java.util.stream.Collectors;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.crs.MapFrame;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.geodesy.Earth;
import org.surveynet.internal.geodesy.Surface;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/** Settles how the measurements relate to the grid, and says what was assumed where it matters. */
final class EarthOptions {
  private EarthOptions() {}

  static Earth read(Arguments arguments, MapFrame frame) {
    boolean own = frame.isProjectedHere();
    if (own
        && (arguments.find(Inputs.DISTANCES).orElse("").equals("grid")
            || arguments.find(Inputs.AZIMUTHS).orElse("").equals("grid"))) {
      throw new Refusal(
          Problem.BAD_CRS,
          frame.crs().name()
              + " has no grid that distances or azimuths could refer to. Use --distances ground and"
              + " --azimuths true, or reproject the points to the grid that you mean.");
    }
    Surface surface = frame.surface();
    boolean trueNorth = own || arguments.find(Inputs.AZIMUTHS).orElse("").equals("true");
    boolean geocentric = arguments.get(Inputs.VECTORS).equals("geocentric");
    if (!surface.onEarth() && (trueNorth || geocentric)) {
      throw new Refusal(
          Problem.BAD_CRS,
          (geocentric ? "Geocentric vectors" : "True azimuths")
              + " need points with a known CRS. Assign one, or give --crs.");
    }
    return new Earth(
        surface,
        own || arguments.find(Inputs.DISTANCES).orElse("").equals("ground"),
        trueNorth,
        geocentric,
        arguments.find(Inputs.REFRACTION).orElse(Double.NaN),
        arguments.get(Inputs.MEAN_HEIGHT),
        arguments.get(Inputs.GEOID_HEIGHT));
  }

  static void review(Arguments arguments, MapFrame frame, Network network, Progress progress) {
    Set<String> kinds =
        network.observations().stream().map(o -> o.kind().name()).collect(Collectors.toSet());
    Earth earth = network.earth();
    boolean lengths = kinds.contains("distance") || kinds.contains("slope");
    if (kinds.contains("vector")
        && network.measured()
        && earth.geocentricVectors()
        && network.points().stream()
            .noneMatch(p -> p.role() == Role.FIXED || p.role() == Role.WEIGHTED)) {
      throw new Refusal(
          Problem.NO_DATUM,
          "Geocentric vectors need a fixed or weighted point with its height. Give one point such a"
              + " role.");
    }
    frame
        .centre()
        .ifPresent(
            site -> {
              if (Math.abs(site.scale() - 1) > 0.002 && !earth.groundDistances()) {
                progress.warn(
                    "The scale of "
                        + frame.crs().name()
                        + " is "
                        + Decimals.fixed(site.scale(), 4)
                        + " here, far from 1. Lengths are on that grid; for lengths on the ground"
                        + " use --distances ground.");
              }
              if (network.measured()
                  && kinds.contains("azimuth")
                  && !arguments.given(Inputs.AZIMUTHS)
                  && Math.abs(site.convergence()) > Angles.ARCSECOND) {
                progress.warn(
                    "Azimuths were taken from grid north, which is "
                        + Inputs.angleUnit(arguments).format(site.convergence(), 0)
                        + " from true north here. Confirm with --azimuths grid, or use --azimuths"
                        + " true.");
              }
              if (network.measured()
                  && kinds.contains("vector")
                  && !arguments.given(Inputs.VECTORS)) {
                progress.warn(
                    "Vectors were taken as differences of grid east, north and height. For X, Y and"
                        + " Z from a GNSS processor use --vectors geocentric.");
              }
            });
    if (network.measured()
        && lengths
        && frame.unit() != 1
        && !arguments.given(Inputs.LENGTH_UNIT)) {
      progress.warn(
          "The map is not in metres, but distances and heights were taken as metres. Confirm or"
              + " change this with --length-unit.");
    }
    if (network.measured()
        && lengths
        && earth.groundDistances()
        && !arguments.given(Inputs.MEAN_HEIGHT)
        && !kinds.contains("zenith")
        && network.points().stream().anyMatch(p -> Double.isNaN(p.height()))) {
      progress.warn(
          "Distances were reduced as if points without a height lay at sea level; 64 m of height"
              + " make 10 ppm. Give heights or --mean-height.");
    }
    if (network.measured() && kinds.contains("zenith") && Double.isNaN(earth.refraction())) {
      network.observations().stream()
          .filter(o -> o.is(Kinds.SLOPE) || o.is(Kinds.DISTANCE))
          .mapToDouble(Observation::value)
          .filter(length -> length > 200)
          .max()
          .ifPresent(
              longest ->
                  progress.warn(
                      "Curvature and refraction are not applied to zenith angles; over "
                          + Decimals.fixed(longest, 0)
                          + " m they make "
                          + Decimals.fixed(870 * longest * longest / (2 * Earth.RADIUS), 0)
                          + " mm of height. If the angles are raw, use --refraction 0.13."));
    }
  }
}
