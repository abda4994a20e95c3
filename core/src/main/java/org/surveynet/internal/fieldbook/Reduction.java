package org.surveynet.internal.fieldbook;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.text.Progress;

/**
 * Readings reduced to observations.
 *
 * @param observations one for each quantity, in the order of the book
 * @param residuals one for each reading
 */
public record Reduction(List<ReducedObservation> observations, List<Residual> residuals) {

  /**
   * Reduces each quantity of a book as its basic kind, and gives it back as its own.
   *
   * @throws Refusal where readings of one quantity cannot be of the same angle
   */
  public static Reduction of(
      FieldBook book, Repetition.Errors errors, TapedBaseline.Conditions tape, Progress progress) {
    DirectionFaces faces = DirectionFaces.of(book);
    List<ReducedObservation> observations = new ArrayList<>();
    Residual[] residuals = new Residual[book.readings().size()];
    for (List<Integer> quantity : book.quantities()) {
      progress.checkpoint();
      List<Reading> readings = quantity.stream().map(book::reading).toList();
      Reading first = readings.get(0);
      Reduction part;
      if (first.technique() instanceof Technique.Taped) {
        part = TapedBaseline.reduce(readings, tape);
      } else if (first.technique() instanceof Technique.Repeated) {
        part = RepeatedReadings.ofRepetitions(readings, errors, progress);
      } else if (first.is(Kinds.DIRECTION)) {
        part = DirectionSet.reduce(readings, quantity.stream().map(faces::circleReading).toList());
      } else if (first.is(Kinds.ZENITH)) {
        part = RepeatedReadings.ofZeniths(readings);
      } else {
        part = RepeatedReadings.of(readings);
      }
      observations.addAll(part.observations);
      IntStream.range(0, quantity.size())
          .forEach(k -> residuals[quantity.get(k)] = part.residuals.get(k));
    }
    faces.assumptions().forEach(progress::warn);
    return new Reduction(List.copyOf(observations), List.of(residuals));
  }
}
