package org.surveynet.internal.foreign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.cells.Cells;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Decimals;

/** COSA's plane (.in2) and levelling (.in1) files. X is north. */
final class CosaReader {
  private final Tables tables;
  private double @Nullable [] precision;
  private String station = "";
  private int setup;

  CosaReader(Tables tables) {
    this.tables = tables;
  }

  private static void forEachLine(String text, BiConsumer<List<String>, Integer> action) {
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      List<String> fields =
          new ArrayList<>(Arrays.stream(lines.get(i).split("[,，]", -1)).map(Cells::trim).toList());
      while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
        fields.remove(fields.size() - 1);
      }
      if (!fields.isEmpty()) {
        action.accept(fields, i + 1);
      }
    }
  }

  void readPlane(String text) {
    forEachLine(text, this::planeLine);
    tables.settings.put("angle_unit", "dms");
  }

  private void planeLine(List<String> f, int line) {
    double[] sd = precision;
    if (sd == null && (f.size() == 3 || f.size() == 4)) {
      precision = f.stream().mapToDouble(t -> tables.number(t, line)).toArray();
    } else if (sd == null || f.get(0).isEmpty()) {
      throw tables.error(
          line,
          "expected a name, or at the top the direction's error, the distance's constant and its"
              + " ppm.");
    } else if (f.size() == 1) {
      station = f.get(0);
      setup++;
    } else if (f.size() == 3 && station.isEmpty()) {
      known(f.get(0), line)
          .put("north", tables.number(f.get(1), line))
          .put("east", tables.number(f.get(2), line));
    } else if (f.size() == 3 && f.get(1).equalsIgnoreCase("L")) {
      tables
          .observation("direction", station, f.get(0), line)
          .put("value", tables.angle(f.get(2), AngleUnit.DMS, line))
          .put("sd", Decimals.plain(sd[0]))
          .put("setup", String.valueOf(setup));
    } else if (f.size() == 3
        && f.get(1).equalsIgnoreCase("S")
        && tables.number(f.get(2), line) > 0) {
      tables
          .observation("distance", station, f.get(0), line)
          .put("value", f.get(2))
          .put("sd", Decimals.plain(sd[1]) + "mm+" + Decimals.plain(sd[2]) + "ppm");
    } else {
      throw tables.error(
          line,
          "'"
              + String.join(",", f)
              + "' is not supported. Surveynet reads one precision line, known points, stations,"
              + " directions (L) and distances (S) above zero; add azimuths and precision groups"
              + " after an import.");
    }
  }

  private Tables.Row known(String id, int line) {
    if (tables.points.containsKey(id)) {
      throw tables.error(
          line, "the known point " + id + " is listed twice, or after its observations.");
    }
    return tables.point(id, line).put("role", "fixed");
  }

  void readLevelling(String text) {
    forEachLine(
        text,
        (f, line) -> {
          if (f.size() == 2 && !f.contains("")) {
            known(f.get(0), line).put("height", tables.number(f.get(1), line));
          } else if (f.size() == 4 && !f.contains("")) {
            tables
                .observation("dh", f.get(0), f.get(1), line)
                .put("value", Decimals.plain(tables.number(f.get(2), line)))
                .put("length_km", tables.number(f.get(3), line));
          } else {
            throw tables.error(
                line,
                "'"
                    + String.join(",", f)
                    + "' is not supported. Surveynet reads known heights (name, height) and"
                    + " sections (from, to, difference, km).");
          }
        });
  }
}
