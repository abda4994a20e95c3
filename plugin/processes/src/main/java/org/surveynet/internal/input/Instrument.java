package org.surveynet.internal.input;

import java.util.HashSet;
import java.util.Set;
import org.surveynet.internal.cells.Deviation;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Mounting;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.text.Progress;

/**
 * The precisions for rows that give none, in one round and without centring. Defaults are
 * announced.
 */
public final class Instrument {
  private static final double ROOT2 = Math.sqrt(2);

  private final Arguments arguments;
  private final Progress progress;
  private final double direction;
  private final double angle;
  private final double azimuth;
  private final double zenith;
  private final Deviation distance;
  private final Deviation gnss;
  private final Mounting centring;
  private final Set<String> announced = new HashSet<>();

  public Instrument(Arguments arguments, Progress progress) {
    this.arguments = arguments;
    this.progress = progress;
    direction =
        angular(
            Inputs.SD_DIRECTION, angular(Inputs.SD_ANGLE, 2 * ROOT2 * Angles.ARCSECOND) / ROOT2);
    angle = angular(Inputs.SD_ANGLE, direction * ROOT2);
    azimuth = angular(Inputs.SD_AZIMUTH, angle);
    zenith = angular(Inputs.SD_ZENITH, direction);
    distance = linear(Inputs.SD_DISTANCE, "2mm+2ppm");
    gnss = linear(Inputs.SD_GNSS, "5mm+1ppm");
    centring =
        new Mounting(
            0,
            0,
            arguments.get(Inputs.CENTRING) / 1000,
            arguments.get(Inputs.TARGET_CENTRING) / 1000);
  }

  private double angular(Param<String> param, double fallback) {
    double sd = arguments.find(param).map(Deviation::angle).orElse(fallback);
    param.require(
        sd > 0, arguments.find(param).orElse(""), "above zero, in arcseconds or like 5cc");
    return sd;
  }

  private Deviation linear(Param<String> param, String fallback) {
    String text = arguments.find(param).orElse(fallback);
    Deviation sd = Deviation.length(text);
    param.require(sd.constant() >= 0 && sd.at(1) > 0, text, "above zero, like 3mm+2ppm");
    return sd;
  }

  /** The option that sets a kind's precision. */
  Param<?> option(Kind kind) {
    return switch (kind.name()) {
      case "direction" -> Inputs.SD_DIRECTION;
      case "angle" -> Inputs.SD_ANGLE;
      case "azimuth" -> Inputs.SD_AZIMUTH;
      case "zenith" -> Inputs.SD_ZENITH;
      case "dh" -> Inputs.SD_LEVELLING;
      case "vector" -> Inputs.SD_GNSS;
      default -> Inputs.SD_DISTANCE;
    };
  }

  /** Whether the user said anything from which this kind's precision follows. */
  boolean isGiven(Kind kind) {
    return arguments.given(option(kind))
        || (kind.angular()
            && (arguments.given(Inputs.SD_DIRECTION) || arguments.given(Inputs.SD_ANGLE)))
        || (kind.equals(Kinds.DH) && arguments.given(Inputs.SD_SETUP));
  }

  /** For a sight or a levelled route of this many metres. */
  public double sd(Kind kind, double length) {
    double sd =
        switch (kind.name()) {
          case "direction" -> direction;
          case "angle" -> angle;
          case "azimuth" -> azimuth;
          case "zenith" -> zenith;
          case "dh" ->
              arguments.find(Inputs.SD_LEVELLING).orElse(1.0) / 1000 * Math.sqrt(length / 1000);
          case "vector" -> gnss.at(length);
          default -> distance.at(length);
        };
    if (announced.add(kind.name()) && !isGiven(kind)) {
      String assumed =
          kind.angular()
              ? Inputs.angleUnit(arguments).formatSmall(sd)
              : kind.equals(Kinds.DH)
                  ? "1 mm per root km"
                  : kind.name().equals("vector") ? "5mm+1ppm" : "2mm+2ppm";
      progress.warn(
          "No precision was given for "
              + kind.name()
              + " observations, so "
              + assumed
              + " is assumed. Set "
              + option(kind).flag()
              + " to your instrument's.");
    }
    return sd;
  }

  /** For a levelled route of so many set-ups; NaN unless that precision is given. */
  double sdOfSetups(double setups) {
    return arguments.find(Inputs.SD_SETUP).orElse(Double.NaN) / 1000 * Math.sqrt(setups);
  }

  /** What the rounds divide an angular precision by; NaN takes the option. */
  double rootOfRounds(double rounds) {
    return Math.sqrt(Double.isNaN(rounds) ? arguments.get(Inputs.ROUNDS) : rounds);
  }

  Mounting centring() {
    return centring;
  }
}
