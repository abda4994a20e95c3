package org.surveynet.internal.spreadsheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.surveynet.internal.cells.Heading;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;

/**
 * Gives each row of a merged cell its value, in the columns that describe a reading or a point. A
 * merged measurement was made once, and stays in its first row.
 */
final class MergedCells {
  private static final List<String> DESCRIBING =
      List.of(
          "kind",
          "backsight",
          "target",
          "setup",
          "round",
          "face",
          "hi",
          "ht",
          "enabled",
          "rounds",
          "role",
          "known",
          "h_role",
          "measure",
          "sd_e",
          "sd_n",
          "sd_h");
  private static final Pattern MERGE =
      Pattern.compile(
          "<(?:\\w+:)?mergeCell\\s+ref=[\"']([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})");
  private static final int CHUNK = 1 << 16;

  /** Longer than any match of {@link #MERGE}. */
  private static final int OVERLAP = 80;

  private MergedCells() {}

  /**
   * The layer with its merged cells filled.
   *
   * @param layer with all the columns of the sheet, the empty ones too
   */
  static Layer filled(Layer layer, Path file, String sheetId) throws IOException {
    List<Heading> headings = layer.columns().stream().map(c -> Heading.of(c.name())).toList();
    boolean hasKinds = headings.stream().anyMatch(h -> h.is("kind"));
    Map<Integer, int[]> sources = new HashMap<>();
    for (int c = 0; c < headings.size(); c++) {
      Heading heading = headings.get(c);
      // In a field book, where a station is written tells where its set-up begins.
      boolean describes =
          DESCRIBING.stream().anyMatch(heading::is)
              || (hasKinds && (heading.is("station") || heading.is("sd")));
      if (describes && IntStream.range(0, layer.size()).anyMatch(layer.columns().get(c)::isNull)) {
        sources.put(c, IntStream.range(0, layer.size()).toArray());
      }
    }
    if (sources.isEmpty()) {
      return layer;
    }
    int[] numbers = IntStream.range(0, layer.size()).map(layer.rowNumber()).toArray();
    forEachMerge(
        file,
        sheetId,
        merge -> {
          int[] source =
              sources.get(
                  merge.group(1).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1)
                      - 1);
          int first = Arrays.binarySearch(numbers, Integer.parseInt(merge.group(2)));
          int last = Integer.parseInt(merge.group(3));
          for (int row = first;
              source != null && row >= 0 && row < numbers.length && numbers[row] <= last;
              row++) {
            source[row] = first;
          }
        });
    List<Column> columns = new ArrayList<>(layer.columns());
    sources.forEach((c, source) -> columns.set(c, columns.get(c).from(row -> source[row])));
    return layer.withColumns(columns);
  }

  /** The library that reads the cells does not report merges, which follow them in the sheet. */
  private static void forEachMerge(Path file, String sheetId, Consumer<MatchResult> action)
      throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile());
        InputStream sheet = zip.getInputStream(part(zip, sheetId))) {
      String rest = "";
      for (byte[] bytes = sheet.readNBytes(CHUNK);
          bytes.length > 0;
          bytes = sheet.readNBytes(CHUNK)) {
        String text = rest + new String(bytes, ISO_8859_1);
        if (text.contains("mergeCell")) {
          MERGE.matcher(text).results().forEach(action);
        }
        rest = text.substring(Math.max(0, text.length() - OVERLAP));
      }
    }
  }

  static ZipEntry part(ZipFile zip, String sheetId) throws IOException {
    ZipEntry list = zip.getEntry("xl/_rels/workbook.xml.rels");
    try (InputStream in = zip.getInputStream(list)) {
      Matcher target =
          Pattern.compile(
                  "<(?=[^>]*\\bId=[\"']"
                      + Pattern.quote(sheetId)
                      + "[\"'])[^>]*\\bTarget=[\"'](?:/?xl/)?([^\"']+)")
              .matcher(new String(in.readNBytes(1 << 24), UTF_8));
      ZipEntry part = target.find() ? zip.getEntry("xl/" + target.group(1)) : null;
      if (part == null) {
        throw new NoSuchFileException(sheetId);
      }
      return part;
    }
  }
}
