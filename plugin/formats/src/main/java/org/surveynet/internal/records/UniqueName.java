package org.surveynet.internal.records;

/** Names for points that must not be joined with another of the same name. */
public final class UniqueName {
  private UniqueName() {}

  /** Adds a point called name@line, which no other of the job is, and returns that. */
  public static String add(SurveyRecords records, String name, SourceLine line) {
    String wanted = name + "@" + line.number();
    String id = wanted;
    for (int k = 2; records.hasPoint(id); k++) {
      id = wanted + "." + k;
    }
    return records.point(id, line).id;
  }
}
