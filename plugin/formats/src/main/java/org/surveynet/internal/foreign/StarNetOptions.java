package org.surveynet.internal.foreign;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.text.Decimals;

/** The inline options of a STAR*NET file, as they stand at the current line. */
final class StarNetOptions {
  private static final List<String> REDUCIBLE =
      List.of("DISTANCE", "ANGLE", "DIRECTION", "BEARING", "AZIMUTH");

  final StarNetLayout layout;

  /** From the project's library; null for the project's default. */
  @Nullable StarNetInstrument instrument;

  /** Whether centring errors are added to a line's own standard errors too. */
  boolean addsCentring;

  /** Whether bearings stand in place of angles. */
  boolean mapMode;

  /** Whether a distance's constant and ppm add in squares. */
  boolean propagated;

  /** Of horizontal distances, in a local job. */
  double scale;

  /** Metres for the root of a metre or of a turn; NaN for the default. */
  double levelling = Double.NaN;

  /** The values of our options distances and azimuths; empty for the default. */
  String distances;

  String azimuths;

  StarNetVectors.Weights vectors;

  private final StarNetJob job;
  private boolean curved;
  private boolean curveStated;

  /** STAR*NET's coefficient, which is half the usual one. */
  private double refraction;

  StarNetOptions(StarNetJob job, List<StarNetLine> lines) {
    this.job = job;
    layout = new StarNetLayout(job, lines);
    scale = defaultScale();
    distances = job.project.onGrid() ? "ground" : "";
    azimuths = job.project.onGrid() ? "grid" : "";
    vectors = StarNetVectors.Weights.of(job.project);
    curved = job.project.exists();
    refraction = defaultRefraction();
  }

  /** For an included file, whose options end with it. */
  StarNetOptions(StarNetOptions other) {
    job = other.job;
    layout = new StarNetLayout(other.layout);
    instrument = other.instrument;
    addsCentring = other.addsCentring;
    mapMode = other.mapMode;
    propagated = other.propagated;
    scale = other.scale;
    levelling = other.levelling;
    distances = other.distances;
    azimuths = other.azimuths;
    vectors = other.vectors;
    curved = other.curved;
    curveStated = other.curveStated;
    refraction = other.refraction;
  }

  private double defaultScale() {
    return job.project.onGrid() ? 1 : job.project.number("scale_factor", 1);
  }

  private double defaultRefraction() {
    return job.project.number("index_of_refraction", 0.07);
  }

  /** The value of our option; empty on a flat earth. */
  String refraction() {
    return curved ? Decimals.plain(2 * refraction) : "";
  }

  void read(StarNetLine line) {
    switch (line.code()) {
      case ".INCLUDE" -> {}
      case ".RELATIVE",
          ".ELLIPSE",
          ".PTOLERANCE",
          ".LOSTSTATIONS",
          ".COPYINPUT",
          ".DESCRIPTION",
          ".NORMALIZE" ->
          job.records.passOver(line.code());
      case ".INSTRUMENT" -> instrument(line);
      case ".ADDCENTERING" -> addsCentring = line.switchedOn();
      case ".MAPMODE" -> mapMode = line.switchedOn();
      case ".EDM" -> propagated = oneOf(line, "ADDITIVE", "PROPAGATED").equals("PROPAGATED");
      case ".ELEVATION" -> oneOf(line, "ORTHOMETRIC");
      case ".CURVE" -> {
        curved = line.switchedOn();
        curveStated = true;
      }
      case ".REFRACTION" -> {
        refraction = line.words().isEmpty() ? defaultRefraction() : line.number(line.next());
        curved |= !curveStated;
        line.requireEnd();
      }
      case ".SCALE" -> {
        scale = line.positive(defaultScale());
        if (scale != 1 && job.project.onGrid()) {
          throw line.error("starnet.scale_on_grid");
        }
      }
      case ".LWEIGHT" ->
          levelling = line.positive(Double.NaN) * layout.metres() / Math.sqrt(section());
      case ".GRID", ".MEASURED" -> reduction(line, line.code().equals(".GRID"));
      case ".ALIAS" -> alias(line);
      case ".PRISM" -> {
        if (line.words().stream().anyMatch(word -> line.number(word) != 0)) {
          throw line.unsupported();
        }
      }
      default -> {
        if (!layout.read(line)) {
          throw line.unsupported();
        }
      }
    }
  }

  /** What the precision of levelling is stated for: a turn, a mile or a kilometre. */
  private double section() {
    return job.project.levelsByTurns() ? 1 : layout.inFeet() ? 1609.344 : 1000;
  }

  /** The first choice is the default. */
  private static String oneOf(StarNetLine line, String... choices) {
    List<String> words = line.keywords(choices);
    if (words.size() > 1 || !List.of(choices).containsAll(words)) {
      throw line.unsupported();
    }
    return words.isEmpty() ? choices[0] : words.get(0);
  }

  private void instrument(StarNetLine line) {
    String name = String.join(" ", line.words());
    instrument = job.project.instrument(name).orElse(null);
    if (instrument == null && !name.isEmpty() && !name.equalsIgnoreCase("DEFAULT")) {
      job.warnOnce(line.place(), "starnet.instrument_unknown", name);
    }
  }

  /**
   * Angles and directions go with the distances, so an option for them alone cannot be followed.
   */
  private void reduction(StarNetLine line, boolean grid) {
    List<String> words =
        line.words().isEmpty() ? REDUCIBLE : line.keywords(REDUCIBLE.toArray(String[]::new));
    if (!REDUCIBLE.containsAll(words)) {
      throw line.unsupported();
    }
    boolean bearings = words.contains("BEARING") || words.contains("AZIMUTH");
    if (!words.contains("DISTANCE") && (words.contains("ANGLE") || words.contains("DIRECTION"))) {
      job.warnOnce(line.place(), "starnet.angles_as_distances");
    }
    distances = !words.contains("DISTANCE") ? distances : grid ? "grid" : "ground";
    azimuths = !bearings ? azimuths : grid ? "grid" : "true";
  }

  private void alias(StarNetLine line) {
    if (line.words().size() < 3 || !line.keywords("NAME").get(0).equals("NAME")) {
      throw line.unsupported();
    }
    line.next();
    String name = layout.name(line);
    line.words().forEach(other -> job.aliases.put(other, name));
  }
}
