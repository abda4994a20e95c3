package org.surveynet.internal.export;

import java.io.IOException;
import java.io.Writer;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.text.Refusal;

/**
 * Coordinates as Leica GSI, for upload to an instrument. The format has no place for precisions.
 */
public final class GsiExport {
  private GsiExport() {}

  /** The width of a word's data is 8 or 16. */
  public static void write(Coordinates points, int width, Writer out) throws IOException {
    points.requireGrid("GSI");
    double unit = points.crs().gridUnit();
    boolean feet = Math.abs(unit - 0.3048) < 1e-3;
    if (points.decimals() < 3 || points.decimals() > (feet ? 4 : 5)) {
      throw new Refusal(
          Problem.BAD_OPTION, "--decimals must be from 3 to " + (feet ? 4 : 5) + " for GSI.");
    }
    char code = (feet ? "17" : "068").charAt(points.decimals() - 3);
    for (int row = 0; row < points.size(); row++) {
      String id =
          points.id(
              row,
              text -> text.matches("0|[!-/1-~][!-~]{0," + (width - 1) + "}"),
              "GSI, which allows "
                  + width
                  + " ASCII characters without blanks and takes leading zeros for padding");
      out.write(
          (width == 16 ? "*" : "")
              + "11"
              + padded(String.valueOf((row + 1) % 10_000), 4)
              + "+"
              + padded(id, width)
              + " ");
      for (int axis = 0; axis < 3 && !points.ordinate(row, axis).isEmpty(); axis++) {
        String text = points.ordinate(row, axis);
        String digits = text.replaceAll("^[-0.]+|\\.", "");
        if (digits.length() > width) {
          throw new Refusal(
              Problem.BAD_VALUE,
              points.layer().where(row)
                  + ": "
                  + text
                  + " has more digits than GSI-"
                  + width
                  + " holds. Use --format gsi, or fewer --decimals.");
        }
        out.write(
            "8"
                + (axis + 1)
                + "..1"
                + code
                + (text.startsWith("-") ? "-" : "+")
                + padded(digits, width)
                + " ");
      }
      out.write("\r\n");
    }
  }

  private static String padded(String text, int width) {
    return "0".repeat(width - text.length()) + text;
  }
}
