package org.surveynet.internal.foreign;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.crs.Crs;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;

/** The coordinate systems that STAR*NET's projects name. */
final class StarNetSystems {
  private static final Pattern ZONED = Pattern.compile("(.*?)-(\\d{1,2})([NS]?)");

  /** The EPSG codes of zones 7 to 22 of UTM on NAD83(CSRS). */
  private static final List<Integer> CSRS =
      List.of(
          3154, 3155, 3156, 3157, 2955, 2956, 2957, 3158, 3159, 3160, 2958, 2959, 2960, 2961, 2962,
          3761);

  private StarNetSystems() {}

  /** The user's system, or else the project's, which is asked for if its name is not known. */
  static Crs of(StarNetProject project, Source source) {
    if (!source.crs().isEmpty()) {
      return Crs.decode(source.crs());
    }
    if (!project.onGrid() || project.type().equals("LEV")) {
      return Crs.NONE;
    }
    String name = project.text("coordinate_system_name");
    int code = code(name.toUpperCase(Locale.ROOT));
    if (code == 0) {
      throw Refusal.of(Problem.BAD_CRS, "starnet.system_unknown", project.name, name);
    }
    Crs crs = Crs.decode("EPSG:" + code);
    source
        .progress()
        .note(Message.of("starnet.system", project.name, name, crs.name(), "EPSG:" + code));
    return crs;
  }

  /** 0 if the name is not known. */
  private static int code(String name) {
    if (name.matches("EPSG:\\d{4,6}")) {
      return Integer.parseInt(name.substring("EPSG:".length()));
    }
    Matcher zoned = ZONED.matcher(name);
    if (!zoned.matches()) {
      return name.equals("NEWBRUNSWICK83") ? 2953 : 0;
    }
    int zone = Integer.parseInt(zoned.group(2));
    return switch (zoned.group(1) + " " + zoned.group(3)) {
      case "UTM84 N" -> within(zone, 1, 60, 32600);
      case "UTM84 S" -> within(zone, 1, 60, 32700);
      case "UTM83 ", "UTM83 N" -> within(zone, 1, 23, 26900);
      case "UTM27 ", "UTM27 N" -> within(zone, 1, 22, 26700);
      case "ETRS89.UTM N" -> within(zone, 28, 37, 25800);
      case "UTM83/CSRS N" -> zone >= 7 && zone <= 22 ? CSRS.get(zone - 7) : 0;
      default -> 0;
    };
  }

  private static int within(int zone, int first, int last, int base) {
    return zone >= first && zone <= last ? base + zone : 0;
  }
}
