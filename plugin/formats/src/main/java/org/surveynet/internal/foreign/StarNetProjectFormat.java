package org.surveynet.internal.foreign;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.file.FileHead;
import org.surveynet.internal.file.FileNames;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.records.RecordFormat;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;

/** STAR*NET's project file, which is read with the data files that are ticked in it. */
public final class StarNetProjectFormat implements RecordFormat {
  @Override
  public List<String> endings() {
    return List.of("snproj");
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.lines().contains("[Adjustment]")
        && head.lines().stream()
            .anyMatch(line -> line.matches("(adjustment_type|linear_units)\\s.*"));
  }

  @Override
  public void read(Path file, Source source, SurveyRecords records) {
    StarNetProject project = new StarNetProject(FileNames.name(file), source.text(file));
    Map<Boolean, List<StarNetProject.DataFile>> ticked =
        project.files.stream().collect(Collectors.partitioningBy(StarNetProject.DataFile::ticked));
    List<StarNetProject.DataFile> used = ticked.getOrDefault(true, List.of());
    List<StarNetProject.DataFile> others = ticked.getOrDefault(false, List.of());
    if (used.isEmpty()) {
      throw Refusal.of(Problem.BAD_FILE, "starnet.no_data_files", project.name);
    }
    source
        .progress()
        .note(
            others.isEmpty()
                ? Message.of("starnet.files_read", project.name, names(used))
                : Message.of("starnet.files_ticked", project.name, names(used), names(others)));
    new StarNetReader(new StarNetJob(project, source, records))
        .read(
            used.stream().map(data -> StarNetLine.beside(file, data.name(), data.line())).toList());
  }

  private static Argument names(List<StarNetProject.DataFile> files) {
    return Argument.all(files.stream().map(StarNetProject.DataFile::name).toList());
  }
}
