package org.surveynet.internal.formats;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.collector.CollectorFormats;
import org.surveynet.internal.dataset.Dataset;
import org.surveynet.internal.dataset.InputFormat;
import org.surveynet.internal.file.FileHead;
import org.surveynet.internal.file.FileNames;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.foreign.ProgramFormats;
import org.surveynet.internal.geopackage.GeoPackageFormat;
import org.surveynet.internal.instrument.InstrumentFormats;
import org.surveynet.internal.records.RecordFormat;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.shapefile.ShapefileFormat;
import org.surveynet.internal.spreadsheet.CsvFormat;
import org.surveynet.internal.spreadsheet.WorkbookFormat;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Refusal;

/** The formats that are read, and the choice among them. */
public final class InputFormats {
  /** Where several have an ending and none recognises the file, the first says what is wrong. */
  private static final List<InputFormat> ALL =
      Stream.of(
              List.of(
                  new GeoPackageFormat(),
                  new ZipFormat(),
                  new WorkbookFormat(),
                  new ShapefileFormat(),
                  new CsvFormat()),
              ProgramFormats.ALL,
              InstrumentFormats.ALL,
              CollectorFormats.ALL)
          .<InputFormat>flatMap(List::stream)
          .toList();

  private InputFormats() {}

  /** Opens a folder of tables, or a file of any format. */
  public static Dataset open(Path path, Source source) {
    return Files.isDirectory(path)
        ? Dataset.of(path, FolderReader.layers(path, source))
        : choose(path).read(path, source);
  }

  /** Opens one input, or makes one job of several files of instruments and other programs. */
  public static Dataset open(List<Path> files, Source source) {
    if (files.size() == 1) {
      return open(files.get(0), source);
    }
    Map<Path, RecordFormat> formats = new LinkedHashMap<>();
    for (Path file : files) {
      if (Files.isDirectory(file) || !(choose(file) instanceof RecordFormat format)) {
        throw Refusal.of(Problem.BAD_OPTION, "file.not_joinable", FileNames.name(file));
      }
      if (formats.put(file.toAbsolutePath().normalize(), format) != null) {
        throw Refusal.of(Problem.BAD_OPTION, "file.given_twice", FileNames.name(file));
      }
    }
    return SurveyRecords.read(formats, source);
  }

  /** By the content; by the ending where the content fits several formats, or none. */
  private static InputFormat choose(Path file) {
    FileHead head = FileHead.of(file);
    List<InputFormat> usual = byEnding(file);
    for (InputFormat format : usual) {
      if (format.recognises(head)) {
        return format;
      }
    }
    List<InputFormat> fitting = ALL.stream().filter(format -> format.recognises(head)).toList();
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    if (!usual.isEmpty()) {
      return usual.get(0);
    }
    throw fitting.isEmpty()
        ? Refusal.of(
            Problem.BAD_FILE,
            "file.unknown_format",
            FileNames.name(file),
            Argument.all(endings(ALL)))
        : Refusal.of(
            Problem.AMBIGUOUS,
            "file.several_formats",
            FileNames.name(file),
            Argument.or(endings(fitting)));
  }

  private static List<InputFormat> byEnding(Path file) {
    String ending = FileNames.ending(file);
    return ALL.stream().filter(format -> format.endings().contains(ending)).toList();
  }

  private static List<String> endings(List<InputFormat> formats) {
    return formats.stream().map(format -> "." + format.endings().get(0)).distinct().toList();
  }

  static boolean isNamedAsTable(Path file) {
    return byEnding(file).stream().anyMatch(InputFormat::holdsTables);
  }
}
