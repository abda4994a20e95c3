package org.surveynet.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.cells.Cells;
import org.surveynet.internal.cells.Fields;
import org.surveynet.internal.fieldbook.FaceMeans;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.sparse.Buckets;
import org.surveynet.internal.sparse.IntList;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/** What the rows of the observations layer say of the telescope's face. */
final class FaceRows implements FaceMeans.Book {
  private final Layer layer;
  private final Cells faces;
  private final Cells setups;
  private final int[] rows;

  /** With the row of each reading. */
  FaceRows(Fields table, int[] rows) {
    layer = table.layer();
    faces = table.cells("face");
    setups = table.cells("setup");
    this.rows = rows;
  }

  @Override
  public int line(int reading) {
    return layer.rowNumber().applyAsInt(rows[reading]);
  }

  @Override
  public int face(int reading) {
    return faces.face(rows[reading]);
  }

  @Override
  public String setup(int reading) {
    return Objects.requireNonNullElse(setups.text(rows[reading]), "");
  }

  /** The faces that disagree, by observation. Their mean hides half of the error. */
  Map<Integer, Message> review(FaceMeans means, Progress progress) {
    if (!means.aloneOnFaceTwo().isEmpty()) {
      progress.warn(
          Message.of(
              "faces.alone",
              Argument.list(
                  means.aloneOnFaceTwo().stream()
                      .mapToObj(i -> layer.where(rows[i]))
                      .distinct()
                      .toList())));
    }
    Map<Integer, Message> wrong = new TreeMap<>();
    means
        .disagreeing()
        .forEach(
            pair ->
                wrong.put(
                    means.observationOf(pair.first()),
                    Message.of(
                        "faces.pair",
                        layer.where(rows[pair.first()]),
                        layer.row(rows[pair.second()]),
                        Argument.angle(Math.abs(pair.difference())))));
    if (!wrong.isEmpty()) {
      progress.warn(Message.of("faces.disagree", Argument.list(wrong.values())));
    }
    return wrong;
  }

  /** Refuses directions of one set to one target that are still half a turn apart. */
  static void refuseUnknownFaces(List<Observation> observations, IntList rowOf, Fields table) {
    Buckets bySet =
        new Buckets(
            observations.stream().mapToInt(Observation::set).max().orElse(-1) + 1,
            sink ->
                IntStream.range(0, observations.size())
                    .filter(i -> observations.get(i).set() >= 0)
                    .forEach(i -> sink.put(observations.get(i).set(), i)));
    int[] last = new int[observations.stream().mapToInt(Observation::target).max().orElse(-1) + 1];
    Arrays.fill(last, -1);
    for (int set = 0; set < bySet.keys(); set++) {
      for (int i : bySet.of(set)) {
        Observation o = observations.get(i);
        int earlier = last[o.target()];
        if (earlier >= 0
            && observations.get(earlier).set() == set
            && Math.cos(observations.get(earlier).value() - o.value()) < -0.999) {
          throw table.error(
              Problem.BAD_VALUE,
              rowOf.get(i),
              Message.of("faces.unknown", table.layer().row(rowOf.get(earlier))));
        }
        last[o.target()] = i;
      }
    }
  }
}
