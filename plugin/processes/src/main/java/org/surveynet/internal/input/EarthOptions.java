package org.surveynet.internal.input;

import java.util.Set;
import java.util.stream.Collectors;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.crs.MapFrame;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.geodesy.Earth;
import org.surveynet.internal.geodesy.Surface;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.Sensor;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/** Settles how the measurements relate to the grid, and says what was assumed where it matters. */
final class EarthOptions {
  private EarthOptions() {}

  static Earth read(Arguments arguments, PointTable points, Progress progress) {
    MapFrame frame = points.frame();
    boolean own = frame.isProjectedHere();
    if (own
        && (arguments.find(Inputs.DISTANCES).orElse("").equals("grid")
            || arguments.find(Inputs.AZIMUTHS).orElse("").equals("grid"))) {
      throw Refusal.of(Problem.BAD_CRS, "earth.no_grid", frame.crs().name());
    }
    Surface surface = frame.surface();
    String distances = arguments.find(Inputs.DISTANCES).orElse("");
    boolean trueNorth = own || arguments.find(Inputs.AZIMUTHS).orElse("").equals("true");
    boolean geocentric = arguments.get(Inputs.VECTORS).equals("geocentric");
    if (!surface.onEarth() && (trueNorth || geocentric)) {
      throw Refusal.of(
          Problem.BAD_CRS, geocentric ? "earth.vectors_need_crs" : "earth.azimuths_need_crs");
    }
    boolean ground =
        own || distances.equals("ground") || (distances.equals("instrument") && surface.onEarth());
    // Local heights start from 0, wherever the site lies.
    boolean local = ground && AssumedDatum.hasLocalHeights(points);
    if (local && !arguments.given(Inputs.MEAN_HEIGHT)) {
      progress.warn(Message.of("earth.local_heights"));
    }
    double mean = arguments.get(Inputs.MEAN_HEIGHT);
    return new Earth(
        surface,
        ground,
        trueNorth,
        geocentric,
        arguments.find(Inputs.REFRACTION).orElse(Double.NaN),
        local ? 0 : mean,
        arguments.get(Inputs.GEOID_HEIGHT) + (local ? mean : 0));
  }

  static void review(Arguments arguments, MapFrame frame, Network network, Progress progress) {
    Earth earth = network.earth();
    frame
        .centre()
        .filter(site -> Math.abs(site.scale() - 1) > 0.002 && !earth.groundDistances())
        .ifPresent(
            site ->
                progress.warn(
                    Message.of(
                        "earth.far_scale", frame.crs().name(), Argument.number(site.scale(), 4))));
    if (network.kinds().stream().anyMatch(Kind::usesHeight)
        && frame
            .crs()
            .heightUnit()
            .filter(unit -> Math.abs(unit / Inputs.lengthUnit(arguments) - 1) > 1e-3)
            .isPresent()) {
      throw Refusal.of(
          Problem.BAD_CRS,
          "earth.height_unit",
          frame.crs().name(),
          arguments.get(Inputs.LENGTH_UNIT));
    }
    if (network.measured()) {
      Set<Sensor> sensors = network.kinds().stream().map(Kind::sensor).collect(Collectors.toSet());
      reviewAxes(arguments, frame, network, sensors, progress);
      reviewLengths(arguments, frame, network, sensors, progress);
    }
  }

  private static void reviewAxes(
      Arguments arguments,
      MapFrame frame,
      Network network,
      Set<Sensor> sensors,
      Progress progress) {
    if (sensors.contains(Sensor.GNSS)
        && network.earth().geocentricVectors()
        && network.points().stream()
            .noneMatch(p -> p.role() == Role.FIXED || p.role() == Role.WEIGHTED)) {
      throw Refusal.of(Problem.NO_DATUM, "earth.vectors_need_point");
    }
    frame
        .centre()
        .filter(
            site ->
                sensors.contains(Sensor.AZIMUTH)
                    && !arguments.given(Inputs.AZIMUTHS)
                    && Math.abs(site.convergence()) > Angles.ARCSECOND)
        .ifPresent(
            site ->
                progress.warn(Message.of("earth.grid_north", Argument.angle(site.convergence()))));
    if (frame.centre().isPresent()
        && sensors.contains(Sensor.GNSS)
        && !arguments.given(Inputs.VECTORS)) {
      progress.warn(Message.of("earth.local_vectors"));
    }
  }

  private static void reviewLengths(
      Arguments arguments,
      MapFrame frame,
      Network network,
      Set<Sensor> sensors,
      Progress progress) {
    if (!sensors.contains(Sensor.DISTANCE)) {
      return;
    }
    Earth earth = network.earth();
    if (arguments.find(Inputs.DISTANCES).orElse("").equals("instrument")) {
      progress.note(Message.of(earth.groundDistances() ? "earth.reduced" : "earth.not_reduced"));
    }
    if (frame.unit() != 1 && !arguments.given(Inputs.LENGTH_UNIT)) {
      progress.warn(Message.of("earth.metres_assumed"));
    }
    if (earth.groundDistances()
        && !arguments.given(Inputs.MEAN_HEIGHT)
        && !sensors.contains(Sensor.ZENITH)
        && network.points().stream().anyMatch(p -> Double.isNaN(p.height()))) {
      progress.warn(Message.of("earth.sea_level"));
    }
    if (sensors.contains(Sensor.ZENITH) && Double.isNaN(earth.refraction())) {
      network.observations().stream()
          .filter(o -> o.kind().sensor() == Sensor.DISTANCE)
          .mapToDouble(Observation::value)
          .filter(length -> length > Earth.SHORT_SIGHT)
          .max()
          .ifPresent(
              longest ->
                  progress.warn(
                      Message.of(
                          "earth.no_curvature",
                          Argument.length(longest, 0),
                          Argument.number(870 * longest * longest / (2 * Earth.RADIUS), 0))));
    }
  }
}
