package org.surveynet.internal.foreign;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The inline options of a STAR*NET file, as they stand at the current line. */
final class StarNetOptions {
  private static final Map<String, Double> UNITS =
      Map.of("METERS", 1.0, "METRES", 1.0, "FEETUS", 1200.0 / 3937, "FEETINT", 0.3048);

  double metres = 1;
  boolean gons;
  boolean eastFirst;
  boolean stationFirst = true;
  boolean delta;
  boolean spatial;
  boolean statedUnits;
  boolean statedOrder;

  /** Without .2D or .3D, coordinates with a height or a V record show that the file is spatial. */
  StarNetOptions(List<StarNetLine> lines) {
    spatial =
        lines.stream()
            .anyMatch(
                l ->
                    l.code().equals("V")
                        || (l.code().equals("C")
                            && (l.words().size() == 4 || l.words().size() == 7)));
  }

  void read(StarNetLine line) {
    List<String> words = line.words().stream().map(w -> w.toUpperCase(Locale.ROOT)).toList();
    if (line.isOption(".UNITS")) {
      statedUnits = true;
      metres = words.isEmpty() ? 1 : metres;
      gons = !words.isEmpty() && gons;
      words.forEach(word -> unit(word, line));
    } else if (line.isOption(".ORDER")
        && Set.of("NE", "EN", "ATFROMTO", "FROMATTO").containsAll(words)) {
      statedOrder = true;
      eastFirst = words.contains("EN") || (eastFirst && !words.contains("NE") && !words.isEmpty());
      stationFirst =
          !words.contains("FROMATTO")
              && (stationFirst || words.contains("ATFROMTO") || words.isEmpty());
    } else if (line.isOption(".DELTA") && Set.of("ON", "OFF").containsAll(words)) {
      delta = !words.contains("OFF");
    } else if ((line.isOption(".2D") || line.isOption(".3D")) && words.isEmpty()) {
      spatial = line.isOption(".3D");
    } else if (!(line.isOption(".MAPMODE") && words.equals(List.of("OFF")))) {
      throw line.error(
          "starnet.option_unsupported",
          String.join(" ", line.code(), String.join(" ", words)).strip());
    }
  }

  private void unit(String word, StarNetLine line) {
    if (word.equals("DMS") || word.equals("GONS")) {
      gons = word.equals("GONS");
      return;
    }
    List<Double> matching =
        UNITS.entrySet().stream()
            .filter(u -> u.getKey().startsWith(word))
            .map(Map.Entry::getValue)
            .distinct()
            .toList();
    if (matching.size() != 1) {
      throw line.error("starnet.unit_unsupported", word);
    }
    metres = matching.get(0);
  }
}
