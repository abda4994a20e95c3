package org.surveynet.internal.foreign;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.surveynet.internal.records.RecordedValue;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.text.AngleUnit;

/**
 * How the words of a STAR*NET line are to be read: units, orders and dimension. It starts from the
 * project, follows the inline options, and records a guess wherever neither has spoken.
 */
final class StarNetLayout {
  private static final Map<String, Double> UNITS =
      Map.of(
          "M",
          1.0,
          "METERS",
          1.0,
          "METRES",
          1.0,
          "FEETUS",
          1200.0 / 3937,
          "FEETINT",
          0.3048,
          "KILOMETERS",
          1000.0,
          "CENTIMETERS",
          0.01,
          "MILLIMETERS",
          0.001);

  private final StarNetJob job;
  private final boolean looksSpatial;

  /** By the name of a setting, its keyword; empty while nothing has stated it. */
  private final Map<String, String> stated = new HashMap<>();

  private double multiplier = 1;

  StarNetLayout(StarNetJob job, List<StarNetLine> lines) {
    this.job = job;
    looksSpatial = looksSpatial(lines);
    resetUnits();
    resetOrder();
    stated.put("dimension", job.project.type().replace("LEV", "3D"));
    stated.put("vertical", job.project.choice("3d_input_mode", "SLOPE", "HOR"));
    resetLongitude();
  }

  StarNetLayout(StarNetLayout other) {
    job = other.job;
    looksSpatial = other.looksSpatial;
    stated.putAll(other.stated);
    multiplier = other.multiplier;
  }

  /**
   * Three values on a line of several, or heights of instrument and target, show a spatial file.
   * Heights of points count only where no such line speaks against them and they can be adjusted.
   */
  private static boolean looksSpatial(List<StarNetLine> lines) {
    Predicate<StarNetLine> several = l -> l.code().matches("M|DM|BM|SS|T");
    if (lines.stream()
        .anyMatch(
            l ->
                l.code().matches("D?V")
                    || (several.test(l) && l.words().size() > 3 && l.words().size() % 3 == 1)
                    || ((several.test(l) || l.code().equals("D"))
                        && l.words().size() > 2
                        && l.words().getLast().contains("/")))) {
      return true;
    }
    return lines.stream().anyMatch(l -> l.code().matches("[CP]H?") && l.words().size() % 3 == 1)
        && lines.stream().noneMatch(l -> several.test(l) && l.words().size() > 2)
        && lines.stream().anyMatch(l -> several.test(l) || l.code().matches("L|G1"));
  }

  private void resetUnits() {
    String unit = job.project.text("linear_units");
    stated.put(
        "length",
        unit.isEmpty()
            ? ""
            : unit(unit.toUpperCase(Locale.ROOT), job.project.line("linear_units")));
    stated.put("angle", job.project.inGons() ? "GONS" : "DMS");
  }

  private void resetOrder() {
    stated.put("axes", job.project.choice("coordinate_order", "NE", "EN"));
    stated.put("stations", job.project.choice("angle_station_order", "ATFROMTO", "FROMATTO"));
  }

  private void resetLongitude() {
    double convention = job.project.number("longitude_convention", -1);
    stated.put("west", convention < 0 ? "" : convention == 0 ? "POSITIVEWEST" : "NEGATIVEWEST");
  }

  /** False if the option is none of the layout's. */
  boolean read(StarNetLine line) {
    switch (line.code()) {
      case ".UNITS" -> {
        if (line.words().isEmpty()) {
          resetUnits();
        }
        for (String word : line.keywords("DMS", "GONS")) {
          boolean angular = word.equals("DMS") || word.equals("GONS");
          stated.put(angular ? "angle" : "length", angular ? word : unit(word, line.place()));
        }
      }
      case ".ORDER" -> {
        if (line.words().isEmpty()) {
          resetOrder();
        }
        choose(line, "NE", "EN", "ATFROMTO", "FROMATTO")
            .forEach(word -> stated.put(word.length() == 2 ? "axes" : "stations", word));
      }
      case ".LONGITUDE" -> {
        resetLongitude();
        choose(line, "POSITIVEWEST", "NEGATIVEWEST").forEach(word -> stated.put("west", word));
      }
      case ".2D", ".3D" -> {
        choose(line);
        stated.put("dimension", line.code().substring(1));
      }
      case ".DELTA" -> stated.put("vertical", line.switchedOn() ? "HOR" : "SLOPE");
      case ".MULTIPLIER" -> multiplier = line.positive(1);
      case ".SEPARATOR" -> {
        if (String.join(" ", line.words()).length() > 1) {
          throw line.unsupported();
        }
        stated.put("separator", line.words().isEmpty() ? "-" : line.next());
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private static List<String> choose(StarNetLine line, String... choices) {
    List<String> words = line.keywords(choices);
    if (!List.of(choices).containsAll(words)) {
      throw line.unsupported();
    }
    return words;
  }

  private static String unit(String word, SourceLine line) {
    List<String> fitting =
        UNITS.containsKey(word)
            ? List.of(word)
            : UNITS.keySet().stream().filter(u -> u.startsWith(word)).toList();
    if (fitting.stream().map(UNITS::get).distinct().count() != 1) {
      throw line.error("starnet.unit_unsupported", word);
    }
    return fitting.get(0);
  }

  /** The keyword of a setting; if there is none, the guess is recorded. */
  private String setting(String name, StarNetJob.Guess guess) {
    String word = stated.getOrDefault(name, "");
    if (word.isEmpty()) {
      job.guesses.add(guess);
    }
    return word;
  }

  /** Metres per unit of a length. */
  double metres() {
    return multiplier * UNITS.getOrDefault(setting("length", StarNetJob.Guess.UNITS), 1.0);
  }

  /** Metres per unit of east and north, which are in the grid's own unit unless one is stated. */
  double gridMetres() {
    return metres() * (stated.getOrDefault("length", "").isEmpty() ? job.crs.gridUnit() : 1);
  }

  boolean inFeet() {
    return stated.getOrDefault("length", "").startsWith("FEET");
  }

  AngleUnit angleUnit() {
    return "GONS".equals(stated.get("angle")) ? AngleUnit.GON : AngleUnit.DEG;
  }

  boolean eastFirst() {
    return setting("axes", StarNetJob.Guess.AXES).equals("EN");
  }

  boolean stationFirst() {
    return !setting("stations", StarNetJob.Guess.STATIONS).equals("FROMATTO");
  }

  boolean westPositive() {
    return !setting("west", StarNetJob.Guess.WEST).equals("NEGATIVEWEST");
  }

  boolean spatial() {
    String word =
        setting("dimension", looksSpatial ? StarNetJob.Guess.SPACE : StarNetJob.Guess.PLANE);
    return word.isEmpty() ? looksSpatial : word.equals("3D");
  }

  /** Whether spatial data are horizontal distances and height differences. */
  boolean delta() {
    return "HOR".equals(stated.get("vertical"));
  }

  /** For a line whose values do not show that they are a slope distance or a zenith angle. */
  void assumeZeniths() {
    setting("vertical", StarNetJob.Guess.ZENITHS);
  }

  /** The next word as the name of a point. */
  String name(StarNetLine line) {
    String name = line.next();
    return job.aliases.getOrDefault(name, name);
  }

  /** The next word as so many names. */
  List<String> names(StarNetLine line, int count) {
    String separator = stated.getOrDefault("separator", "-");
    String word = line.next();
    List<String> names = List.of(word.split(Pattern.quote(separator), -1));
    if (names.size() != count || names.contains("")) {
      throw line.error("starnet.names_expected", count, word, separator);
    }
    return names.stream().map(name -> job.aliases.getOrDefault(name, name)).toList();
  }

  RecordedValue length(String word, StarNetLine line) {
    return metres() == 1
        ? RecordedValue.length(line.number(word))
        : RecordedValue.length(metres() * line.number(word), 7);
  }

  RecordedValue angle(String word, StarNetLine line) {
    return RecordedValue.angle(radians(word, angleUnit(), line), angleUnit());
  }

  /** In degrees, a number with decimals is D.MMSS. */
  double radians(String word, AngleUnit unit, StarNetLine line) {
    boolean packed = unit == AngleUnit.DEG && word.matches("(?i)[-+NS]?\\d+\\.\\d*[1-9]\\d*[EW]?");
    double radians = (packed ? AngleUnit.DMS : unit).parse(word);
    if (packed) {
      job.guesses.add(StarNetJob.Guess.PACKED);
    }
    if (!(Math.abs(radians) < 100)) {
      throw line.error(unit == AngleUnit.GON ? "starnet.not_gon" : "starnet.not_degrees", word);
    }
    return radians;
  }
}
