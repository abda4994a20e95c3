package org.surveynet.internal.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.file.FileNames;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Refusal;

/** The formats that are exported. */
public final class ExportFormats {
  private static final List<ExportFormat> ALL =
      List.of(
          new CsvExport(),
          new GeoJsonExport(),
          new KmlExport(),
          new DxfExport(),
          GsiExport.GSI_16,
          GsiExport.GSI_8,
          new GamaExport());

  private ExportFormats() {}

  public static List<String> names() {
    return ALL.stream().map(ExportFormat::name).toList();
  }

  /** The usual ending of each that has one of its own. */
  public static List<String> endings() {
    return ALL.stream().flatMap(format -> format.endings().stream().limit(1)).toList();
  }

  /** The format of this name, or else the one that the file's ending asks for. */
  public static ExportFormat choose(Optional<String> name, Path file) {
    String word = name.orElse(FileNames.ending(file));
    return ALL.stream()
        .filter(format -> format.name().equals(word) || format.endings().contains(word))
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.of(
                    Problem.BAD_OPTION,
                    "export.unknown_format",
                    FileNames.name(file),
                    Argument.all(endings().stream().map(ending -> "." + ending).toList())));
  }
}
