package org.surveynet.internal.export;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;

/**
 * Coordinates as Leica GSI, for upload to an instrument. The format has no place for precisions.
 */
final class GsiExport implements ExportFormat {
  static final GsiExport GSI_16 = new GsiExport("gsi", List.of("gsi"), 16, 4);
  static final GsiExport GSI_8 = new GsiExport("gsi8", List.of(), 8, 3);

  private static final int LEAST_DECIMALS = 3;

  /** The unit of a word for 3, 4 and 5 decimals. */
  private static final String METRE_CODES = "068";

  private static final String FOOT_CODES = "17";

  private final String name;
  private final List<String> endings;
  private final int width;
  private final int usualDecimals;

  private GsiExport(String name, List<String> endings, int width, int usualDecimals) {
    this.name = name;
    this.endings = endings;
    this.width = width;
    this.usualDecimals = usualDecimals;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<String> endings() {
    return endings;
  }

  @Override
  public Written write(ExportRequest request, Path file) throws IOException {
    Coordinates points = Coordinates.placed(request, Optional.empty());
    points.requireGrid("GSI");
    String codes = Math.abs(points.crs().gridUnit() - 0.3048) < 1e-3 ? FOOT_CODES : METRE_CODES;
    int most = LEAST_DECIMALS + codes.length() - 1;
    Optional<Integer> given = request.decimals();
    if (given.filter(decimals -> decimals < LEAST_DECIMALS || decimals > most).isPresent()) {
      throw Refusal.of(Problem.BAD_OPTION, "export.gsi_decimals", LEAST_DECIMALS, most);
    }
    Set<String> coarse = new LinkedHashSet<>();
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int row = 0; row < points.size(); row++) {
        out.write(nameWord(points, row));
        for (int axis = 0; axis < 3 && !points.ordinate(row, axis).isEmpty(); axis++) {
          int decimals = given.isPresent() ? given.get() : decimals(points, row, axis, most);
          if (given.isEmpty() && decimals < points.decimalsNeeded(row, axis)) {
            coarse.add(points.id(row));
          }
          out.write(
              "8"
                  + (axis + 1)
                  + "..1"
                  + codes.charAt(decimals - LEAST_DECIMALS)
                  + data(points, row, axis, decimals)
                  + " ");
        }
        out.write("\r\n");
      }
    }
    if (!coarse.isEmpty()) {
      request.progress().warn(Message.of("export.gsi_too_coarse", width, Argument.points(coarse)));
    }
    return points.written();
  }

  private String nameWord(Coordinates points, int row) {
    String id =
        points.id(
            row,
            text -> text.matches("0|[!-/1-~][!-~]{0," + (width - 1) + "}"),
            Message.of("export.limit_gsi", width));
    return (width == 16 ? "*" : "")
        + "11"
        + padded(String.valueOf((row + 1) % 10_000), 4)
        + "+"
        + padded(id, width)
        + " ";
  }

  /** The usual ones, or as many of those that the precision asks for as the word holds. */
  private int decimals(Coordinates points, int row, int axis, int most) {
    int decimals = Math.min(most, points.decimalsNeeded(row, axis));
    while (decimals > usualDecimals
        && digits(points.ordinate(row, axis, decimals)).length() > width) {
      decimals--;
    }
    return Math.max(decimals, usualDecimals);
  }

  private String data(Coordinates points, int row, int axis, int decimals) {
    String text = points.ordinate(row, axis, decimals);
    if (digits(text).length() > width) {
      throw Refusal.of(
          Problem.BAD_VALUE, "export.gsi_too_long", points.layer().where(row), text, width);
    }
    return (text.startsWith("-") ? "-" : "+") + padded(digits(text), width);
  }

  private static String digits(String number) {
    return number.replaceAll("^[-0.]+|\\.", "");
  }

  private static String padded(String text, int width) {
    return "0".repeat(width - text.length()) + text;
  }
}
