package org.surveynet.internal.export;

import java.io.IOException;
import java.io.Writer;
import org.surveynet.internal.network.Point;

/** Coordinates as KML placemarks, with the precisions as data. */
public final class KmlExport {
  private KmlExport() {}

  public static void write(Coordinates points, Writer out) throws IOException {
    out.write(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>points</name>
        """);
    for (int row = 0; row < points.size(); row++) {
      out.write(
          "<Placemark><name>"
              + Markup.escape(
                  points.id(row, Markup::printable, "KML, which has no control characters"))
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
