package org.surveynet.internal.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surveynet.internal.fieldbook.FieldBook;
import org.surveynet.internal.fieldbook.Reading;
import org.surveynet.internal.fieldbook.Reduction;
import org.surveynet.internal.fieldbook.Repetition;
import org.surveynet.internal.fieldbook.Setup;
import org.surveynet.internal.fieldbook.Sighting;
import org.surveynet.internal.fieldbook.TapedBaseline;
import org.surveynet.internal.fieldbook.Technique;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Gradient;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Mounting;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.State;
import org.surveynet.internal.quality.Finding;
import org.surveynet.internal.quality.Verdict;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Wording;
import org.surveynet.internal.weights.Deviation;
import org.surveynet.internal.weights.Instrument;

class ReduceJobTest {
  private static final double SECOND = Angles.ARCSECOND;

  private final List<Reading> book = new ArrayList<>();
  private final List<Message> warnings = new ArrayList<>();
  private int line;

  private void read(Kind kind, Sighting sighting, double value, Technique technique) {
    book.add(
        new Reading(
            new Reading.Line(
                line, Message.verbatim("line " + line), Message.verbatim("line " + line)),
            sighting,
            kind,
            value,
            technique,
            Reading.Weight.UNSTATED,
            Reading.LevelSection.NONE));
  }

  private static Sighting sighting(String station, String target, String round, int face) {
    return new Sighting(new Setup(station, "", Double.NaN), round, face, "", target, Double.NaN);
  }

  /** One line of the book, in degrees; NaN for a circle that was not read. */
  private void sight(String round, String target, int face, double direction, double zenith) {
    line++;
    if (!Double.isNaN(direction)) {
      read(
          Kinds.DIRECTION,
          sighting("A", target, round, face),
          Math.toRadians(direction),
          Technique.DIRECT);
    }
    if (!Double.isNaN(zenith)) {
      read(
          Kinds.ZENITH,
          sighting("A", target, round, face),
          Math.toRadians(zenith),
          Technique.DIRECT);
    }
  }

  private void tape(String from, String to, double length) {
    line++;
    read(
        Kinds.DISTANCE,
        sighting(from, to, "", 0),
        length,
        new Technique.Taped(0, 0, Double.NaN, 0));
  }

  private ReduceJob.Result reduce() {
    warnings.clear();
    return ReduceJob.run(
        new ReduceJob.Request(
            new FieldBook(book),
            new Reduction.Settings(
                new Instrument(Map.of(), Double.NaN, 1, Mounting.EXACT, Deviation.Sum.LINEAR),
                true,
                false,
                new Repetition.Errors(Double.NaN, Double.NaN),
                new TapedBaseline.Conditions(0, 20, 0)),
            false),
        new Progress() {
          @Override
          public void warn(Message message) {
            warnings.add(message);
          }
        });
  }

  private static double value(ReduceJob.Result result, Kind kind, String target) {
    return result.observations().stream()
        .filter(o -> o.kind().equals(kind) && o.first().sighting().target().equals(target))
        .findFirst()
        .orElseThrow()
        .value();
  }

  private void assertAngleFromBToP(double degrees, String... warned) {
    ReduceJob.Result result = reduce();
    assertThat(
            Math.toDegrees(
                Angles.positive(
                    value(result, Kinds.DIRECTION, "P") - value(result, Kinds.DIRECTION, "B"))))
        .isCloseTo(degrees, within(1e-9));
    assertThat(warnings).extracting(Message::key).containsExactly(warned);
  }

  /** Each target is read on one face or both, in any order, in up to three rounds. */
  @ParameterizedTest
  @CsvSource({"true,true", "true,false", "false,true", "false,false"})
  void anyOrderOfFacesGivesTheTrueDirections(boolean wide, boolean turned) {
    Random random = new Random(12);
    int[][] orders = {{1, 2}, {2, 1}, {1}, {2}};
    for (int trial = 0; trial < 200; trial++) {
      book.clear();
      double[] truth = random.doubles(4, 0, 360).toArray();
      for (int round = 1 + random.nextInt(3); round > 0; round--) {
        double zero = 360 * random.nextDouble();
        for (int t = 0; t < truth.length; t++) {
          for (int face : orders[random.nextInt(t == 0 ? 2 : 4)]) {
            double direction = (truth[t] + zero + (face == 2 && !turned ? 180 : 0)) % 360;
            double zenith = face == 1 ? 80 + 5 * t : 280 - 5 * t;
            sight("r" + round, "T" + t, 0, direction, wide ? zenith : Double.NaN);
            sight("r" + round, "T" + t, 0, Double.NaN, wide ? Double.NaN : zenith);
          }
        }
      }
      ReduceJob.Result result = reduce();
      for (int t = 1; t < truth.length; t++) {
        double angle =
            value(result, Kinds.DIRECTION, "T" + t) - value(result, Kinds.DIRECTION, "T0");
        assertThat(Angles.wrap(angle - Math.toRadians(truth[t] - truth[0])))
            .as("trial %d", trial)
            .isCloseTo(0, within(1e-9));
        assertThat(value(result, Kinds.ZENITH, "T" + t))
            .isCloseTo(Math.toRadians(80 + 5 * t), within(1e-9));
      }
      assertThat(warnings).extracting(Message::key).doesNotContain("reduce.first_as_face_one");
    }
  }

  @Test
  void aTargetOnFaceTwoOnlyIsTurnedAndNamed() {
    sight("", "B", 0, 0, 90);
    sight("", "P", 0, 270, 272);
    assertAngleFromBToP(90, "reduce.face_two_turned");
  }

  @Test
  void oneZenithReadingTellsTheFaceOfEqualDirections() {
    sight("", "B", 0, 0, Double.NaN);
    sight("", "P", 0, 270, Double.NaN);
    sight("", "P", 0, 270, Double.NaN);
    sight("", "P", 0, Double.NaN, 272);
    assertAngleFromBToP(90, "reduce.face_two_turned");
  }

  @Test
  void aTargetOnFaceTwoOnlyIsNotTurnedAgain() {
    sight("", "B", 0, 0, 90);
    sight("", "B", 0, 0, 270);
    sight("", "P", 0, 90, 272);
    assertAngleFromBToP(90, "reduce.face_two_not_turned");
  }

  @Test
  void whereNothingTellsTheFaceTheFirstIsTakenAsFaceOne() {
    sight("", "B", 0, 0, Double.NaN);
    sight("", "P", 0, 270, Double.NaN);
    sight("", "P", 0, 90, Double.NaN);
    assertAngleFromBToP(270, "reduce.first_as_face_one");
  }

  @Test
  void zenithReadingsThatWereReducedTellNothing() {
    sight("", "B", 0, 0, 90);
    sight("", "P", 0, 90, 88);
    sight("", "P", 0, 270, 88);
    assertAngleFromBToP(90, "reduce.first_as_face_one");
  }

  @Test
  void aDirectionBesideZenithReadingsOfBothFacesIsInDoubt() {
    sight("", "B", 0, 0, Double.NaN);
    sight("", "P", 0, 270, Double.NaN);
    sight("", "P", 0, Double.NaN, 272);
    sight("", "P", 0, Double.NaN, 88);
    assertAngleFromBToP(90, "book.second_assumed");
  }

  @Test
  void aRoundWithZenithReadingsTellsTheFacesOfTheOthers() {
    sight("1", "B", 0, 60, Double.NaN);
    sight("1", "B", 0, 240, Double.NaN);
    sight("1", "P", 0, 330, Double.NaN);
    sight("1", "P", 0, 150, Double.NaN);
    sight("2", "B", 0, 0, 90);
    sight("2", "P", 0, 90, 88);
    assertAngleFromBToP(90);
  }

  @Test
  void zenithReadingsTakenApartDoNotTurnARoundOnFaceOne() {
    sight("1", "B", 1, 0, Double.NaN);
    sight("1", "P", 0, 90, Double.NaN);
    sight("2", "B", 1, 60, Double.NaN);
    sight("2", "P", 0, 150, Double.NaN);
    sight("", "P", 0, Double.NaN, 88);
    sight("", "P", 0, Double.NaN, 272);
    assertAngleFromBToP(90);
  }

  @Test
  void aStatedFaceThatTheReadingsContradictIsNamed() {
    sight("", "B", 1, 0, 90);
    sight("", "P", 1, 90, 272);
    assertAngleFromBToP(90, "reduce.face_against_zenith");
    sight("", "P", 1, 270, Double.NaN);
    assertThatThrownBy(this::reduce).hasMessageContainingAll("line 3", "both are given as face 1");
  }

  @Test
  void theVerdictSaysWhy() {
    sight("", "B", 0, 0, Double.NaN);
    tape("C", "D", 50);
    assertThat(reduce().verdict().grade()).isEqualTo(Finding.Grade.NOT_ASSESSED);
    assertThat(reduce().verdict().reasons())
        .extracting(Message::key)
        .containsExactly("reduce.nothing_to_test");

    tape("A", "B", 100.000);
    tape("B", "A", 100.004);
    Verdict passed = reduce().verdict();
    assertThat(passed.grade()).isEqualTo(Finding.Grade.PASS);
    assertThat(passed.reasons()).extracting(Message::key).containsExactly("reduce.baseline_passes");
    assertThat(passed.notCovered())
        .extracting(Message::key)
        .containsExactly("reduce.taped_once", "reduce.without_limit");

    // Within 10 mm, but the mean's error of 4 mm is only 1:12,500.
    tape("D", "C", 50.008);
    Verdict failed = reduce().verdict();
    assertThat(failed.grade()).isEqualTo(Finding.Grade.FAIL);
    assertThat(Wording.PLAIN.say(failed.reasons().get(0)))
        .contains("C-D fails", "8.0 mm", "1:12,501");
  }

  @Test
  void aDerivedKindIsReducedOnTwoFacesAndComesBackAsItself() {
    Kind elevation = new Elevation();
    // A depression of 2°, read with an index error of 10".
    line = 1;
    read(Kinds.DIRECTION, sighting("A", "P", "", 0), Math.toRadians(270), Technique.DIRECT);
    read(elevation, sighting("A", "P", "", 0), Math.toRadians(182) + 10 * SECOND, Technique.DIRECT);
    line = 2;
    read(Kinds.DIRECTION, sighting("A", "P", "", 0), Math.toRadians(90), Technique.DIRECT);
    read(elevation, sighting("A", "P", "", 0), Math.toRadians(-2) + 10 * SECOND, Technique.DIRECT);
    ReduceJob.Result result = reduce();
    assertThat(value(result, elevation, "P")).isCloseTo(Math.toRadians(-2), within(1e-12));
    assertThat(value(result, Kinds.DIRECTION, "P")).isCloseTo(Math.toRadians(90), within(1e-12));
    assertThat(result.reduction().residual(1).faceDifference() / SECOND)
        .isCloseTo(20, within(1e-6));
    assertThat(warnings).isEmpty();
  }

  /** The angle above the horizon. */
  private static final class Elevation extends Kind {
    Elevation() {
      super("elevation", Kinds.ZENITH.sensor(), Reach.SPACE);
    }

    @Override
    public Kind basic() {
      return Kinds.ZENITH;
    }

    @Override
    public double toBasic(double value) {
      return Math.PI / 2 - value;
    }

    @Override
    public double fromBasic(double value) {
      return Math.PI / 2 - value;
    }

    @Override
    protected double compute(Observation observation, State state, Gradient gradient) {
      throw new AssertionError("A reduction needs no coordinates.");
    }
  }
}
