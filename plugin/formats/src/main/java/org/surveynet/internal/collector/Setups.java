package org.surveynet.internal.collector;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.surveynet.internal.records.SurveyRecords;

/** Makes set-ups of a file's occupations: one for each orientation of the circle. */
final class Setups {
  private Setups() {}

  static List<Occupation> of(List<Occupation> occupations, Doubts doubts, SurveyRecords records) {
    dropMeans(occupations, doubts, records);
    List<Occupation> setups = new ArrayList<>();
    for (Occupation next : occupations) {
      if (next.shots.isEmpty()) {
        continue;
      }
      Occupation last = setups.isEmpty() ? null : setups.get(setups.size() - 1);
      if (last != null && next.continues(last)) {
        last.absorb(next);
        continue;
      }
      if (last != null && next.backsight != null && next.movesUnseen(last)) {
        doubts.add(next.backsight.line(), "collector.circle_moved");
      }
      setups.add(next);
    }
    return setups;
  }

  /** What the collector reduced counts only where the file lacks the readings themselves. */
  private static void dropMeans(
      List<Occupation> occupations, Doubts doubts, SurveyRecords records) {
    Set<List<String>> read =
        occupations.stream()
            .flatMap(
                o ->
                    o.shots.stream()
                        .filter(s -> !s.isReduced())
                        .map(s -> List.of(o.station, s.target)))
            .collect(Collectors.toSet());
    for (Occupation occupation : occupations) {
      for (Iterator<Shot> shots = occupation.shots.iterator(); shots.hasNext(); ) {
        Shot shot = shots.next();
        if (shot.isReduced() && !read.add(List.of(occupation.station, shot.target))) {
          records.passOver(shot.reducedAs);
          shots.remove();
        } else if (shot.isReduced()) {
          doubts.add(shot.line, "collector.reduced");
        }
      }
    }
  }
}
