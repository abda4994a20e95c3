package org.surveynet.internal.instrument;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.records.UniqueName;
import org.surveynet.internal.text.Argument;

/** The lines of GSI that a total station writes: coordinates, stations, codes and sightings. */
final class GsiStations {
  /** The codes with which firms open a station, with its name in word 42 and its height in 43. */
  private static final Pattern STATION_CODE = Pattern.compile("(?i)2|21|STN|STATION");

  /** Metres within which two station positions are one. */
  private static final double SAME_PLACE = 0.002;

  private final SurveyRecords records;
  private final GsiLayout layout;
  private final StationLog log;
  private final boolean hasStationRecords;
  private final List<SourceLine> unknownCodes = new ArrayList<>();
  private final List<SourceLine> heightChanges = new ArrayList<>();
  private final List<SourceLine> disagreeing = new ArrayList<>();

  GsiStations(SurveyRecords records, GsiLayout layout, List<GsiBlock> blocks) {
    this.records = records;
    this.layout = layout;
    log = new StationLog(records);
    hasStationRecords = blocks.stream().anyMatch(block -> block.has(84));
  }

  void read(GsiBlock block) {
    boolean sighting = block.has(22, 31, 32, 33) || (block.has(21) && !block.has(84));
    if (sighting) {
      sighting(block);
      return;
    }
    block.requireWhole();
    if (block.has(41)) {
      code(block);
    } else if (block.has(16, 84, 85, 86) || (block.has(88) && block.has(11))) {
      station(block);
    } else if (block.has(81, 82, 83)) {
      coordinates(block);
    } else if (block.has(25)) {
      log.turnCircle(block.line);
    } else if (!block.has(87, 88)) {
      records.passOver(String.valueOf(block.words().iterator().next().index()));
    }
    heights(block);
  }

  private void heights(GsiBlock block) {
    log.targetHeight = block.has(87) ? layout.length(block, 87) : log.targetHeight;
    if (block.has(88)) {
      Occupation at = log.current();
      double height = layout.length(block, 88);
      if (Math.abs(height - at.instrumentHeight) > 0 && !at.pointings.isEmpty()) {
        heightChanges.add(block.line);
      }
      at.instrumentHeight = height;
    }
  }

  private void code(GsiBlock block) {
    if (STATION_CODE.matcher(block.text(41)).matches()
        && block.has(42)
        && (block.has(43) || !hasStationRecords)) {
      log.setUp(block.text(42), block.line).instrumentHeight = layout.length(block, 43);
      if (IntStream.rangeClosed(44, 49).anyMatch(index -> !block.text(index).matches("0?"))) {
        records.warn("gsi.station_code_rest");
      }
    } else if (block.has(42, 43, 44, 45, 46, 47, 48, 49)) {
      unknownCodes.add(block.line);
    } else {
      records.passOver("41");
    }
  }

  private void station(GsiBlock block) {
    Occupation at = log.setUp(block.text(block.has(16) ? 16 : 11), block.line);
    records.point(at.station, block.line).setRemark(block.remark());
    Position position = layout.position(block, 84);
    at.position = position.isEmpty() ? at.position : position;
    at.resected |= block.word(84).filter(word -> word.inputMode() == '4').isPresent();
    at.turn = block.has(25) ? block.angle(25).amount() : at.turn;
  }

  private void coordinates(GsiBlock block) {
    String id = block.text(11);
    if (id.isEmpty() || block.has(81) != block.has(82)) {
      throw block.line.error("gsi.bad_coordinates");
    }
    Position position = layout.position(block, 81);
    boolean measured = block.word(81).filter(word -> word.inputMode() == '0').isPresent();
    if (measured && log.completes(id, position)) {
      return;
    }
    if (measured && block.has(87)) {
      log.computed(id, position, block.line);
    } else {
      log.known(id, position, block.line);
    }
    records.point(id, block.line).setRemark(block.remark());
  }

  private void sighting(GsiBlock block) {
    // Later sightings depend on a station or a height, and two lines may have run together.
    for (String piece : block.damaged) {
      if (Pattern.compile("(^|\\s)\\*?(11|16|41|8[4-8])\\S*[-+]").matcher(piece).find()) {
        throw block.line.error("gsi.bad_word", piece);
      }
    }
    followStation(block);
    heights(block);
    records.orLeaveOut(
        () -> {
          block.requireWhole();
          Pointing pointing = log.pointing(block.text(11), block.line);
          pointing.put(Kinds.DIRECTION, block.angle(21));
          pointing.put(Kinds.ZENITH, block.angle(22));
          double horizontal = layout.length(block, 32);
          pointing.putDistance(layout.length(block, 31), horizontal);
          pointing.computed = layout.position(block, 81);
          pointing.remark = block.remark();
          log.add(pointing, layout.length(block, 33));
          // Word 32 may hold a scale factor and the earth's curvature.
          if (horizontal > 0
              && Math.abs(pointing.horizontalDistance() - horizontal) > 0.01 + 2e-3 * horizontal) {
            disagreeing.add(block.line);
          }
        });
  }

  /** A sighting may itself name its station, in word 16, or give its place, in words 84 to 86. */
  private void followStation(GsiBlock block) {
    String name = block.text(16);
    Position position = layout.position(block, 84);
    Occupation at = log.current();
    boolean moved = position.distance(at.position) > SAME_PLACE;
    if (name.isEmpty() && (moved || (position.inPlane() && at.station.isEmpty()))) {
      name = pointAt(position).orElseGet(() -> UniqueName.add(records, "STATION", block.line));
      records.warn(
          "gsi.station_by_place", Argument.point(name), Argument.number(block.line.number()));
    }
    if (!name.isEmpty() && (moved || !name.equals(at.station))) {
      at = log.setUp(name, block.line);
    }
    at.position = position.inPlane() ? position : at.position;
  }

  private Optional<String> pointAt(Position position) {
    Map<String, Position> places = new TreeMap<>();
    for (Occupation occupation : log.occupations) {
      places.put(occupation.station, occupation.position);
      occupation.pointings.forEach(p -> places.putIfAbsent(p.target, p.computed));
    }
    places.putAll(log.known);
    return places.entrySet().stream()
        .filter(e -> e.getValue().distance(position) <= SAME_PLACE)
        .map(Map.Entry::getKey)
        .findFirst();
  }

  void finish() {
    Map<String, List<SourceLine>> doubts = new LinkedHashMap<>();
    doubts.put("gsi.unknown_codes", unknownCodes);
    doubts.put("gsi.height_changes", heightChanges);
    doubts.put("gsi.distances_disagree", disagreeing);
    doubts.values().removeIf(List::isEmpty);
    doubts.forEach((key, lines) -> records.warn(key, lines.size(), StationLog.numbers(lines)));
    new Resections(records, log).assign();
    log.finish();
  }
}
