package org.surveynet.internal.foreign;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.surveynet.internal.file.FileHead;
import org.surveynet.internal.file.FileNames;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.records.RecordFormat;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.text.Argument;

/** STAR*NET's data file. */
public final class StarNetFormat implements RecordFormat {
  @Override
  public List<String> endings() {
    return List.of("dat");
  }

  /**
   * By lines that are options, points, observations between hyphenated names, sets or traverses.
   */
  @Override
  public boolean recognises(FileHead head) {
    return FileHead.mostly(
        head.lines().stream()
            .map(line -> line.split("[#']", 2)[0].replace(',', ' ').strip())
            .filter(line -> !line.isEmpty())
            .toList(),
        String.join(
            "|",
            "(?i)\\.\\d?[a-z].*",
            "CH?\\s+\\S+(\\s+[-+]?[\\d.]+){2}(\\s.*)?",
            "EH?\\s+\\S+\\s+[-+]?[\\d.]+(\\s.*)?",
            "([ABDLMV]|BM|DV|SS)\\s+[^\\s-]+(-|(?<=\\w)[:;_~|/](?=\\w))\\S+(\\s.*)?",
            "PH?\\s+\\S+\\s+[-+]?\\d+-\\d+-.*",
            "G0(\\s.*)?",
            "G[123](\\s+\\S+){3,5}",
            "(D[BNM]|T[BE]?)\\s.*",
            "DE"));
  }

  @Override
  public void read(Path file, Source source, SurveyRecords records) {
    new StarNetReader(new StarNetJob(project(file, source, records), source, records))
        .read(List.of(file));
  }

  /** The one project in the file's folder that lists it, whose settings it was written for. */
  private static StarNetProject project(Path file, Source source, SurveyRecords records) {
    Pattern listed =
        Pattern.compile(
            "(?im)^\\s*\\d+\\s+\"(.*:.*[\\\\/]|\\.[\\\\/])?"
                + Pattern.quote(FileNames.name(file))
                + "\"");
    List<Path> projects =
        StarNetLine.siblings(file).stream()
            .filter(other -> FileNames.ending(other).equals("snproj") && Files.isReadable(other))
            .filter(other -> listed.matcher(FileHead.of(other).text()).find())
            .toList();
    if (projects.size() > 1) {
      records.warn(
          "starnet.several_projects",
          Argument.and(projects.stream().map(FileNames::name).toList()));
    }
    if (projects.size() != 1) {
      return StarNetProject.NONE;
    }
    String name = FileNames.name(projects.get(0));
    records.warn("starnet.project_beside", name);
    return new StarNetProject(name, source.text(projects.get(0)));
  }
}
