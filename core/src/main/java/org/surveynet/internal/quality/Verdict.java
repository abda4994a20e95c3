package org.surveynet.internal.quality;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.surveynet.internal.text.Message;

/**
 * The worst of all findings. Findings are only ever added, so nothing can turn a failure into a
 * pass.
 *
 * @param notCovered what the findings say nothing about, or took on trust
 */
public record Verdict(List<Finding> findings, List<Message> notCovered) {
  /** Before any finding. */
  public static final Verdict OPEN = new Verdict(List.of(), List.of());

  public static Verdict of(Finding finding) {
    return OPEN.and(finding);
  }

  public Verdict and(Finding finding) {
    return and(new Verdict(List.of(finding), List.of()));
  }

  public Verdict and(Verdict other) {
    return new Verdict(
        Stream.concat(findings.stream(), other.findings.stream()).toList(),
        Stream.concat(notCovered.stream(), other.notCovered.stream()).distinct().toList());
  }

  /** The same verdict, with one more thing that it does not cover. */
  public Verdict except(Message gap) {
    return and(new Verdict(List.of(), List.of(gap)));
  }

  public Finding.Grade grade() {
    return findings.stream()
        .map(Finding::grade)
        .max(Comparator.naturalOrder())
        .orElse(Finding.Grade.NOT_ASSESSED);
  }

  /** The findings that decide the grade; never none. */
  public List<Message> reasons() {
    return findings.isEmpty()
        ? List.of(Message.of("finding.none"))
        : findings.stream().filter(f -> f.grade() == grade()).map(Finding::reason).toList();
  }
}
