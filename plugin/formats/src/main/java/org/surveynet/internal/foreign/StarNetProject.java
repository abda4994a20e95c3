package org.surveynet.internal.foreign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/** STAR*NET's project file: sections with a key and a value on each line. */
final class StarNetProject {
  /** That of a data file which comes alone. */
  static final StarNetProject NONE = new StarNetProject("", "");

  private static final Pattern FILE = Pattern.compile("(\\d{1,9})\\s+\"([^\"]+)\"");

  /** Settings that change STAR*NET's result unless they are 0, and that are not applied. */
  private static final List<String> NOT_APPLIED =
      List.of(
          "geoid_modeling",
          "vert_defl_modeling",
          "vert_defl_north",
          "vert_defl_east",
          "gps_transformations");

  /** An odd number before the name ticks the file. */
  record DataFile(String name, boolean ticked, SourceLine line) {}

  private record Setting(String value, SourceLine line) {}

  final String name;
  final List<DataFile> files = new ArrayList<>();
  private final Map<String, Setting> settings = new HashMap<>();
  private final Map<String, Map<String, Setting>> library = new HashMap<>();

  StarNetProject(String name, String text) {
    this.name = name;
    List<String> texts = text.lines().map(String::strip).toList();
    String section = "";
    Map<String, Setting> instrument = new HashMap<>();
    for (int i = 0; i < texts.size(); i++) {
      String[] parts = texts.get(i).split("\\s+", 2);
      String key = parts[0].toLowerCase(Locale.ROOT);
      Setting setting = new Setting(parts.length > 1 ? parts[1] : "", new SourceLine(name, i + 1));
      if (key.isEmpty() || key.startsWith("#")) {
        continue;
      }
      if (key.startsWith("[")) {
        section = key;
      } else if (section.equals("[adjustment]") || section.equals("[instrument]")) {
        settings.put(key, setting);
      } else if (section.equals("[instrumentlibrary]")) {
        if (key.equals("instrument_name")) {
          instrument = new HashMap<>();
          library.put(setting.value().toUpperCase(Locale.ROOT), instrument);
        }
        instrument.put(key, setting);
      } else if (section.equals("[datafilelist]")) {
        files.add(dataFile(texts.get(i), setting.line()));
      }
    }
  }

  /** A path of the computer that wrote the project is cut down to the file's name. */
  private static DataFile dataFile(String text, SourceLine line) {
    Matcher parts = FILE.matcher(text);
    if (!parts.matches()) {
      throw line.error("starnet.file_expected");
    }
    String path = parts.group(2).replace('\\', '/');
    return new DataFile(
        path.startsWith("/") || path.contains(":")
            ? path.substring(path.lastIndexOf('/') + 1)
            : path,
        Integer.parseInt(parts.group(1)) % 2 == 1,
        line);
  }

  boolean exists() {
    return !name.isEmpty();
  }

  /** Empty if the project lacks the key. */
  String text(String key) {
    Setting setting = settings.get(key);
    return setting == null ? "" : setting.value();
  }

  SourceLine line(String key) {
    Setting setting = settings.get(key);
    return setting == null ? new SourceLine(name, 1) : setting.line();
  }

  double number(String key, double fallback) {
    return text(key).isEmpty() ? fallback : line(key).decimal(text(key));
  }

  /** The choice that a value begins with, in capitals and without signs; empty if it is lacking. */
  String choice(String key, String... choices) {
    String value = text(key).toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "");
    return text(key).isEmpty()
        ? ""
        : Stream.of(choices)
            .filter(value::startsWith)
            .findFirst()
            .orElseThrow(
                () ->
                    line(key)
                        .error("xml.bad_choice", key, text(key), Argument.or(List.of(choices))));
  }

  /** 2D, 3D or LEV; empty if it is not known. */
  String type() {
    return choice("adjustment_type", "2D", "3D", "LEV");
  }

  boolean onGrid() {
    return number("local_or_grid_adjustment", 0) != 0;
  }

  boolean inGons() {
    return choice("angle_output_units", "DMS", "GON").equals("GON");
  }

  boolean levelsByTurns() {
    return choice("level_section_type", "LENGTH", "TURN").equals("TURN");
  }

  StarNetInstrument instrument() {
    return instrument(settings);
  }

  Optional<StarNetInstrument> instrument(String instrumentName) {
    return Optional.ofNullable(library.get(instrumentName.toUpperCase(Locale.ROOT)))
        .map(this::instrument);
  }

  private StarNetInstrument instrument(Map<String, Setting> keys) {
    Map<String, Double> values = new HashMap<>();
    keys.forEach(
        (key, setting) -> {
          if (key.matches(".*_(std_err|centering_error)|(edm|delta_elev)_ppm")) {
            values.put(key, setting.line().decimal(setting.value()));
          }
        });
    return new StarNetInstrument(values, inGons() ? 3.24 : 1);
  }

  /** Sets the options of the job, and says what it holds that cannot be followed. */
  void apply(SurveyRecords records, Progress progress) {
    instrument().setAsDefault(records, levelsByTurns());
    if (onGrid()) {
      records.set("geoid_height", Decimals.plain(number("geoid_height", 0)));
      records.set("mean_height", Decimals.plain(number("project_elevation", 0)));
    }
    List<String> ignored =
        new ArrayList<>(
            NOT_APPLIED.stream().filter(key -> onGrid() && number(key, 0) != 0).toList());
    if (!onGrid() && number("local_default_datum", 1) != 1) {
      ignored.add("common_datum_reduction");
    }
    if (!ignored.isEmpty()) {
      progress.warn(Message.of("starnet.not_applied", name, Argument.and(ignored)));
    }
    if (inGons()) {
      progress.warn(Message.of("starnet.milligons", name));
    }
  }
}
