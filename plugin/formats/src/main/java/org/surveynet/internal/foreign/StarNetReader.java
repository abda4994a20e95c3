package org.surveynet.internal.foreign;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.text.AngleUnit;

/** Reads the data files of a STAR*NET job, measured or for pre-analysis, into metres. */
final class StarNetReader {
  private final StarNetJob job;
  private final StarNetPoints points;
  private final StarNetSights sights;
  private final StarNetTraverse traverse;
  private final StarNetVectors vectors;
  private String setStation = "";
  private int setup;
  private boolean feet;

  StarNetReader(StarNetJob job) {
    this.job = job;
    points = new StarNetPoints(job);
    sights = new StarNetSights(job);
    traverse = new StarNetTraverse(sights);
    vectors = new StarNetVectors(job);
  }

  void read(List<Path> files) {
    files.forEach(file -> readFile(StarNetLine.of(file, job.source, job.records)));
    sights.finish();
    vectors.finish();
    points.dropUnused();
    job.sayGuesses();
    if (feet) {
      job.records.unitIsStated();
      job.records.warn("starnet.feet");
    }
  }

  /** Each file starts from the project's settings, and an included one from those of its parent. */
  private void readFile(List<StarNetLine> lines) {
    Deque<StarNetOptions> open = new ArrayDeque<>(List.of(new StarNetOptions(job, lines)));
    for (StarNetLine line : lines) {
      while (open.size() > line.depth() + 1) {
        open.pop();
      }
      if (open.size() <= line.depth()) {
        open.push(new StarNetOptions(open.getFirst()));
      }
      StarNetOptions options = open.getFirst();
      if (line.code().equals(".GPS")) {
        vectors.option(line, options);
      } else if (line.code().startsWith(".")) {
        options.read(line);
      } else {
        record(line, options);
        feet |= options.layout.inFeet();
        if (options.layout.angleUnit() == AngleUnit.GON) {
          job.records.set("angle_unit", "gon");
        }
      }
    }
    traverse.requireEnded();
    setStation = "";
  }

  private void record(StarNetLine line, StarNetOptions options) {
    StarNetLayout layout = options.layout;
    switch (line.code()) {
      case "C", "CH", "P", "PH", "E", "EH" -> {
        points.read(line, layout);
        line.requireEnd();
      }
      case "A" -> sights.read(line, options, corner(line, layout), List.of(Kinds.ANGLE));
      case "M", "SS" -> {
        if (options.mapMode) {
          along(line, options, StarNetSights.after(Kinds.AZIMUTH, layout));
        } else {
          sights.read(
              line, options, corner(line, layout), StarNetSights.after(Kinds.ANGLE, layout));
        }
      }
      case "B" -> along(line, options, List.of(Kinds.AZIMUTH));
      case "BM" -> along(line, options, StarNetSights.after(Kinds.AZIMUTH, layout));
      case "D" -> along(line, options, List.of(StarNetSights.length(layout)));
      case "V" -> along(line, options, List.of(StarNetSights.vertical(layout)));
      case "DV" ->
          along(
              line,
              options,
              List.of(
                  layout.delta() ? Kinds.DISTANCE : Kinds.SLOPE, StarNetSights.vertical(layout)));
      case "L" -> sights.level(line, options);
      case "DB", "DE" -> {
        setStation = line.code().equals("DB") ? layout.name(line) : "";
        setup = setStation.isEmpty() ? 0 : job.records.nextSetup();
        line.requireEnd();
      }
      case "DN", "DM" -> direction(line, options);
      case "TB" -> {
        traverse.begin(line, options);
        line.requireEnd();
      }
      case "T", "TE" -> traverse.next(line, options);
      case "G0", "G1", "G2", "G3" -> vectors.read(line, options);
      default -> throw line.error("starnet.record_unsupported", line.code());
    }
  }

  private static StarNetSights.Ends corner(StarNetLine line, StarNetLayout layout) {
    List<String> names = layout.names(line, 3);
    int station = layout.stationFirst() ? 0 : 1;
    return new StarNetSights.Ends(names.get(station), names.get(1 - station), names.get(2));
  }

  private void along(StarNetLine line, StarNetOptions options, List<Kind> kinds) {
    List<String> names = options.layout.names(line, 2);
    sights.read(line, options, new StarNetSights.Ends(names.get(0), "", names.get(1)), kinds);
  }

  private void direction(StarNetLine line, StarNetOptions options) {
    if (setStation.isEmpty()) {
      throw line.error("starnet.no_set");
    }
    sights.read(
        line,
        options,
        new StarNetSights.Ends(
            setStation, "", options.layout.name(line), setup, StarNetSights.AS_READ),
        line.code().equals("DM")
            ? StarNetSights.after(Kinds.DIRECTION, options.layout)
            : List.of(Kinds.DIRECTION));
  }
}
