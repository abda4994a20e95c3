package org.surveynet.internal.collector;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The coordinates of a JobXML file. Of several for one name, the collector uses the best class. */
final class JobXmlPoints {
  private static final Set<String> GNSS = Set.of("ECEFDeltas", "ECEF", "WGS84", "Local");
  private static final Set<String> GIVEN = Set.of("Coordinates", "CopiedPoint", "Unknown", "");
  private static final Set<String> LOWER = Set.of("Check", "Stakeout", "Construction");

  private final RawBook book;
  private final List<JobXmlRecord> known = new ArrayList<>();

  JobXmlPoints(RawBook book) {
    this.book = book;
  }

  void read(JobXmlRecord point) {
    boolean byGnss = point.children().anyMatch(child -> GNSS.contains(child.type()));
    Optional<Position> position = position(point);
    if (position.isEmpty()) {
      if (byGnss || point.child("LocalGrid").isPresent()) {
        book.doubts.add(point.line(), "collector.geodetic");
      }
      return;
    }
    String method = point.text("Method");
    if (point.child("ECEFDeltas").isPresent()) {
      book.doubts.add(point.line(), "collector.vectors");
    }
    if (method.equals("Resection") || method.equals("ReflineSetup")) {
      book.points.resected(point.text("Name"), position.get());
    } else if ((byGnss || (GIVEN.contains(method) && point.child("Circle").isEmpty()))
        && !LOWER.contains(point.text("Classification"))) {
      known.add(point);
    } else {
      book.points.computed(point.text("Name"), position.get());
    }
  }

  private static Optional<Position> position(JobXmlRecord point) {
    return point.position("Grid").or(() -> point.position("ComputedGrid"));
  }

  /**
   * Stores the known points so that control, and then the first of a name, is the one in use. The
   * reductions add the points of linked files, which have no record in the field book.
   */
  void finish(Stream<JobXmlRecord> reductions) {
    Collections.reverse(known);
    known.sort(Comparator.comparing(point -> point.text("Classification").equals("Control")));
    known.forEach(point -> book.points.known(point.text("Name"), position(point).orElseThrow()));
    reductions.forEach(
        point -> {
          String id = point.text("Name");
          Optional<Position> position = point.position("Grid");
          if (position.isEmpty() || book.points.isKnown(id) || book.points.isResected(id)) {
            return;
          }
          if (point.text("SurveyMethod").equals("KeyedIn") && point.text("ID").isEmpty()) {
            book.points.known(id, position.get());
          } else {
            book.points.stored(id, position.get());
          }
        });
  }
}
