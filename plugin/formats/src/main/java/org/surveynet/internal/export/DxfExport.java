package org.surveynet.internal.export;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;
import org.surveynet.network.Point;
import org.surveynet.network.Words;

/** Coordinates as a DXF R12 drawing: the layers POINTS, NAMES and PRECISIONS. */
public final class DxfExport {
  private DxfExport() {}

  public static void write(Coordinates points, Writer out) throws IOException {
    points.requireGrid("DXF");
    Envelope box = new Envelope();
    Arrays.stream(points.places()).forEach(box::expandToInclude);
    double size = Math.max(0.1, box.getDiameter() / Math.sqrt(points.size()) / 20);
    groups(
        out,
        0,
        "SECTION",
        2,
        "HEADER",
        9,
        "$ACADVER",
        1,
        "AC1009",
        9,
        "$PDMODE",
        70,
        3,
        0,
        "ENDSEC",
        0,
        "SECTION",
        2,
        "ENTITIES");
    for (int row = 0; row < points.size(); row++) {
      String east = points.ordinate(row, Point.EAST);
      String north = points.ordinate(row, Point.NORTH);
      String height =
          points.ordinate(row, Point.HEIGHT).isEmpty() ? "0" : points.ordinate(row, Point.HEIGHT);
      String id =
          points.id(
              row,
              text ->
                  Markup.printable(text)
                      && !text.matches(".*(%%|\\\\[UM]\\+).*")
                      && escape(text).length() < 256
                      && text.chars().noneMatch(c -> Character.isSurrogate((char) c)),
              "DXF, which allows 255 characters and gives %% and \\U+ a meaning");
      groups(out, 0, "POINT", 8, "POINTS", 10, east, 20, north, 30, height);
      groups(
          out,
          0,
          "TEXT",
          8,
          "NAMES",
          10,
          east,
          20,
          north,
          30,
          height,
          40,
          Words.fixed(size, 3),
          1,
          escape(id));
      if (!points.precision(row, "sd_pos").isEmpty()) {
        groups(
            out,
            0,
            "TEXT",
            8,
            "PRECISIONS",
            10,
            east,
            20,
            Words.fixed(points.places()[row].y - size, 3),
            30,
            height,
            40,
            Words.fixed(0.6 * size, 3),
            1,
            "sd " + points.precision(row, "sd_pos") + " mm");
      }
    }
    groups(out, 0, "ENDSEC", 0, "EOF");
  }

  private static String escape(String text) {
    return text.chars()
        .mapToObj(
            c ->
                c == '^'
                    ? "^ "
                    : c < 127
                        ? String.valueOf((char) c)
                        : "\\U+" + HexFormat.of().withUpperCase().toHexDigits((char) c))
        .collect(Collectors.joining());
  }

  private static void groups(Writer out, Object... codesAndValues) throws IOException {
    for (Object item : codesAndValues) {
      out.write(item + "\r\n");
    }
  }
}
