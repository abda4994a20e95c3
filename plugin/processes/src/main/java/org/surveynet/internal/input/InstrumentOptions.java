package org.surveynet.internal.input;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.surveynet.internal.cells.DeviationText;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.network.Mounting;
import org.surveynet.internal.network.Sensor;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.weights.Deviation;
import org.surveynet.internal.weights.Instrument;

/** The parameters that describe the instrument. */
public final class InstrumentOptions {
  private static final Param<String> SD_DIRECTION = Param.text("sd_direction").describesData();
  private static final Param<String> SD_ANGLE = Param.text("sd_angle").describesData();
  private static final Param<String> SD_DISTANCE = Param.text("sd_distance").describesData();
  private static final Param<String> SD_AZIMUTH =
      Param.text("sd_azimuth").advanced().describesData();
  private static final Param<String> SD_ZENITH = Param.text("sd_zenith").advanced().describesData();
  private static final Param<Double> SD_LEVELLING =
      Param.number("sd_levelling", 1e-6, 1e4).advanced().describesData();
  private static final Param<Double> SD_SETUP =
      Param.number("sd_setup", 1e-6, 1e4).advanced().describesData();
  private static final Param<String> SD_GNSS = Param.text("sd_gnss").advanced().describesData();
  public static final Param<Integer> ROUNDS =
      Param.count("rounds", 1, 1000).or(1).advanced().describesData();
  private static final Param<Double> CENTRING =
      Param.number("centring", 0, 1e4).or(0.0).advanced().describesData();
  private static final Param<Double> TARGET_CENTRING =
      Param.number("target_centring", 0, 1e4).or(0.0).advanced().describesData();

  private static final Param<Double> HEIGHT_CENTRING =
      Param.number("height_centring", 0, 1e4).or(0.0).advanced().describesData();
  public static final Param<String> SD_COMBINE =
      Param.choice("sd_combine", "linear", "rss").or("linear").advanced().describesData();

  public static final List<Param<?>> ALL =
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
          TARGET_CENTRING,
          HEIGHT_CENTRING,
          SD_COMBINE);

  private InstrumentOptions() {}

  public static Instrument read(Arguments arguments) {
    Map<Sensor, Deviation> stated = new EnumMap<>(Sensor.class);
    arguments
        .find(SD_DIRECTION)
        .ifPresent(text -> stated.put(Sensor.DIRECTION, angular(SD_DIRECTION, text)));
    arguments.find(SD_ANGLE).ifPresent(text -> stated.put(Sensor.ANGLE, angular(SD_ANGLE, text)));
    arguments
        .find(SD_AZIMUTH)
        .ifPresent(text -> stated.put(Sensor.AZIMUTH, angular(SD_AZIMUTH, text)));
    arguments
        .find(SD_ZENITH)
        .ifPresent(text -> stated.put(Sensor.ZENITH, angular(SD_ZENITH, text)));
    arguments
        .find(SD_DISTANCE)
        .ifPresent(text -> stated.put(Sensor.DISTANCE, linear(SD_DISTANCE, text)));
    arguments.find(SD_GNSS).ifPresent(text -> stated.put(Sensor.GNSS, linear(SD_GNSS, text)));
    arguments
        .find(SD_LEVELLING)
        .ifPresent(mm -> stated.put(Sensor.LEVELLING, Deviation.of(mm / 1000)));
    return new Instrument(
        stated,
        arguments.find(SD_SETUP).orElse(Double.NaN) / 1000,
        arguments.get(ROUNDS),
        new Mounting(
            0,
            0,
            arguments.get(CENTRING) / 1000,
            arguments.get(TARGET_CENTRING) / 1000,
            arguments.get(HEIGHT_CENTRING) / 1000),
        sum(arguments));
  }

  /** Whether any centring error was given, be it zero. */
  static boolean givesCentring(Arguments arguments) {
    return Stream.of(CENTRING, TARGET_CENTRING, HEIGHT_CENTRING).anyMatch(arguments::given);
  }

  public static Deviation.Sum sum(Arguments arguments) {
    return Deviation.Sum.valueOf(arguments.get(SD_COMBINE).toUpperCase(Locale.ROOT));
  }

  private static Deviation angular(Param<String> param, String text) {
    Deviation sd = Deviation.of(DeviationText.angle(text));
    param.require(sd.isPositive(), text, Message.of("expected.angle_sd"));
    return sd;
  }

  private static Deviation linear(Param<String> param, String text) {
    Deviation sd = DeviationText.length(text);
    param.require(sd.isPositive(), text, Message.of("expected.length_sd"));
    return sd;
  }
}
