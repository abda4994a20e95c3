package org.surveynet.internal.export;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.surveynet.internal.crs.Crs;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.text.Message;

/** Coordinates as KML placemarks, with the precisions as data. */
final class KmlExport implements ExportFormat {
  @Override
  public String name() {
    return "kml";
  }

  @Override
  public List<String> endings() {
    return List.of("kml");
  }

  @Override
  public Written write(ExportRequest request, Path file) throws IOException {
    if (request.wantedCrs().filter(crs -> crs.epsg() != Crs.WGS84.epsg()).isPresent()) {
      throw request.crsNotAllowed(this);
    }
    Coordinates points = Coordinates.placed(request, Optional.of(Crs.WGS84));
    try (Writer out = Files.newBufferedWriter(file)) {
      document(points, out);
    }
    return points.written();
  }

  private static void document(Coordinates points, Writer out) throws IOException {
    out.write(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>points</name>
        """);
    for (int row = 0; row < points.size(); row++) {
      out.write(
          "<Placemark><name>"
              + Markup.escape(points.id(row, Markup::printable, Message.of("export.limit_kml")))
              + "</name><ExtendedData>");
      data(out, "role", points.role(row));
      data(out, "height", points.ordinate(row, Point.HEIGHT));
      for (String field : Coordinates.PRECISIONS) {
        data(out, field, points.precision(row, field));
      }
      out.write(
          "</ExtendedData><Point><coordinates>"
              + points.ordinate(row, Point.EAST)
              + ","
              + points.ordinate(row, Point.NORTH)
              + "</coordinates></Point></Placemark>\n");
    }
    out.write("</Document></kml>\n");
  }

  private static void data(Writer out, String name, String value) throws IOException {
    if (!value.isEmpty()) {
      out.write("<Data name=\"" + name + "\"><value>" + Markup.escape(value) + "</value></Data>");
    }
  }
}
