package org.surveynet.internal.foreign;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.crs.Crs;
import org.surveynet.internal.crs.MapProjection;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/**
 * What all the data files of a STAR*NET job share: its project, its system, and what was assumed.
 */
final class StarNetJob {
  /** A setting that a data file may leave to its project. */
  enum Guess {
    UNITS("starnet.guess_metres"),
    AXES("starnet.guess_north_first"),
    STATIONS("starnet.guess_at_from_to"),
    PLANE("starnet.guess_2d"),
    SPACE("starnet.guess_3d"),
    ZENITHS("starnet.guess_zeniths"),
    PACKED("starnet.guess_packed"),
    WEST("starnet.guess_west"),
    SECTIONS("starnet.guess_sections"),
    RISE("starnet.guess_rise"),
    COVARIANCE("starnet.guess_covariance");

    private final String key;

    Guess(String key) {
      this.key = key;
    }
  }

  final StarNetProject project;
  final Source source;
  final SurveyRecords records;
  final Crs crs;
  final Set<Guess> guesses = EnumSet.noneOf(Guess.class);
  final Map<String, String> aliases = new HashMap<>();
  private final Map<String, String> settled = new HashMap<>();
  private final Set<List<String>> said = new HashSet<>();
  private @Nullable MapProjection projection;

  StarNetJob(StarNetProject project, Source source, SurveyRecords records) {
    this.project = project;
    this.source = source;
    this.records = records;
    crs = StarNetSystems.of(project, source);
    if (!crs.isNone()) {
      records.placeIn(crs);
    }
    project.apply(records, source.progress());
  }

  /** The grid, for a line that cannot do without one. */
  MapProjection projection(SourceLine line) {
    if (projection == null) {
      projection = MapProjection.of(crs).orElseThrow(() -> line.error("starnet.needs_system"));
    }
    return projection;
  }

  /**
   * Sets an option, which holds for the whole job. False if an earlier line needed another value.
   */
  boolean settle(String option, String value) {
    String first = settled.putIfAbsent(option, value);
    if (first == null && !value.isEmpty()) {
      records.set(option, value);
    }
    return first == null || first.equals(value);
  }

  /** Warns at the first line that gives the same cause. */
  void warnOnce(SourceLine line, String key, String... arguments) {
    if (said.add(Stream.concat(Stream.of(key), Stream.of(arguments)).toList())) {
      source.progress().warn(Message.of("at", line.place(), Message.of(key, (Object[]) arguments)));
    }
  }

  void sayGuesses() {
    if (!guesses.isEmpty()) {
      List<Message> all = guesses.stream().map(guess -> Message.of(guess.key)).toList();
      records.warn("starnet.assumed", new Argument.Listing(all, "join.clauses", all.size()));
    }
    if (!guesses.contains(Guess.UNITS) && crs.gridUnit() != 1) {
      records.set("length_unit", "m");
    }
  }
}
