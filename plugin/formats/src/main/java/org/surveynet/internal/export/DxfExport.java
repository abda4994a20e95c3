package org.surveynet.internal.export;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Message;

/** Coordinates as a DXF R12 drawing: the layers POINTS, NAMES and PRECISIONS. */
final class DxfExport implements ExportFormat {
  @Override
  public String name() {
    return "dxf";
  }

  @Override
  public List<String> endings() {
    return List.of("dxf");
  }

  @Override
  public Written write(ExportRequest request, Path file) throws IOException {
    Coordinates points = Coordinates.placed(request, Optional.empty());
    points.requireGrid("DXF");
    Charset charset = charset(points);
    try (Writer out = Files.newBufferedWriter(file, charset)) {
      drawing(points, charset.newEncoder(), out);
    }
    return points.written();
  }

  /** The first Windows code page that holds every name; other characters are written as escapes. */
  private static Charset charset(Coordinates points) {
    String names =
        IntStream.range(0, points.size()).mapToObj(points::id).collect(Collectors.joining());
    return Stream.of("windows-1252", "windows-1250", "windows-1251", "GBK")
        .map(Charset::forName)
        .filter(c -> c.newEncoder().canEncode(names))
        .findFirst()
        .orElse(Charset.forName("windows-1252"));
  }

  private static void drawing(Coordinates points, CharsetEncoder encoder, Writer out)
      throws IOException {
    Envelope box = new Envelope();
    IntStream.range(0, points.size()).mapToObj(points::place).forEach(box::expandToInclude);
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
        "$DWGCODEPAGE",
        3,
        encoder.charset().name().replace("windows-", "ANSI_").replace("GBK", "ANSI_936"),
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
                      && escape(text, encoder).length() < 256
                      && text.chars().noneMatch(c -> Character.isSurrogate((char) c)),
              Message.of("export.limit_dxf"));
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
          Decimals.fixed(size, 3),
          1,
          escape(id, encoder));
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
            Decimals.fixed(points.place(row).y - size, 3),
            30,
            height,
            40,
            Decimals.fixed(0.6 * size, 3),
            1,
            "sd " + points.precision(row, "sd_pos") + " mm");
      }
    }
    groups(out, 0, "ENDSEC", 0, "EOF");
  }

  private static String escape(String text, CharsetEncoder encoder) {
    return text.chars()
        .mapToObj(
            c ->
                c == '^'
                    ? "^ "
                    : encoder.canEncode((char) c)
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
