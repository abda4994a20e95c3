package org.surveynet.internal.fieldbook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.geodesy.Earth;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Mounting;
import org.surveynet.internal.network.Sensor;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.weights.Deviation;
import org.surveynet.internal.weights.Instrument;

/** A total station's book without rounds or faces, written from known marks by trigonometry. */
final class SimulatedBook {
  /** The order of the pointings in a round. */
  enum Order {
    THERE_AND_BACK,
    FACE_BY_FACE,
    TARGET_BY_TARGET,
    CLOSING,
    FACE_TWO_FIRST,
    ONE_FACE,
    ONE_FACE_CLOSING;

    boolean twoFaces() {
      return compareTo(ONE_FACE) < 0;
    }
  }

  static final double SECOND = Angles.ARCSECOND;
  static final Instrument INSTRUMENT =
      new Instrument(
          Map.of(Sensor.DIRECTION, Deviation.of(SECOND), Sensor.DISTANCE, Deviation.of(0.001)),
          Double.NaN,
          1,
          Mounting.EXACT,
          Deviation.Sum.LINEAR);

  final List<Reading> readings = new ArrayList<>();
  final double collimation;
  final double index;
  private final Random random;
  private final double noise;
  private final double[][] marks;
  private int line;

  /** With errors of so many times the instrument's precision. */
  SimulatedBook(Random random, int marks, double noise) {
    this.random = random;
    this.noise = noise;
    this.marks =
        IntStream.range(0, marks)
            .mapToObj(
                k -> {
                  double turn = Angles.TURN * (k + 0.5 * random.nextDouble()) / marks;
                  return new double[] {
                    300 * Math.sin(turn), 300 * Math.cos(turn), 20 * random.nextDouble()
                  };
                })
            .toArray(double[][]::new);
    collimation = 10 * SECOND * random.nextGaussian();
    index = 10 * SECOND * random.nextGaussian();
  }

  double azimuth(int from, int to) {
    return Math.atan2(marks[to][0] - marks[from][0], marks[to][1] - marks[from][1]);
  }

  private double flat(int from, int to) {
    return Math.hypot(marks[to][0] - marks[from][0], marks[to][1] - marks[from][1]);
  }

  double zenith(int from, int to) {
    return Math.atan2(flat(from, to), marks[to][2] - marks[from][2])
        + 0.87 * flat(from, to) / (2 * Earth.RADIUS);
  }

  void round(int station, List<Integer> targets, Order order, double zero) {
    List<Integer> there = new ArrayList<>(targets);
    if (order == Order.CLOSING || order == Order.ONE_FACE_CLOSING) {
      there.add(targets.get(0));
    }
    int face = order == Order.FACE_TWO_FIRST ? 2 : 1;
    for (int target : there) {
      sight(station, target, face, zero);
      if (order == Order.TARGET_BY_TARGET) {
        sight(station, target, 2, zero);
      }
    }
    if (order != Order.FACE_BY_FACE) {
      Collections.reverse(there);
    }
    if (order.twoFaces() && order != Order.TARGET_BY_TARGET) {
      there.forEach(target -> sight(station, target, 3 - face, zero));
    }
  }

  void sight(int station, int target, int face, double zero) {
    line++;
    double sign = face == 1 ? 1 : -1;
    double z = zenith(station, target);
    double vertical = z + sign * index + error(Math.sqrt(2) * SECOND);
    add(
        station,
        target,
        Kinds.DIRECTION,
        Angles.positive(
            azimuth(station, target)
                - zero
                + (face - 1) * Math.PI
                + sign * collimation / Math.sin(z)
                + error(Math.sqrt(2) * SECOND)));
    add(station, target, Kinds.ZENITH, face == 1 ? vertical : Angles.TURN - vertical);
    add(
        station,
        target,
        Kinds.SLOPE,
        Math.hypot(flat(station, target), marks[target][2] - marks[station][2]) + error(0.001));
  }

  private double error(double sd) {
    return noise * sd * random.nextGaussian();
  }

  private void add(int station, int target, Kind kind, double value) {
    Message place = Message.verbatim("line " + line);
    readings.add(
        new Reading(
            new Reading.Line(line, place, place),
            new Sighting(
                new Setup("P" + station, "", 1.5), "", Faces.UNKNOWN, "", "P" + target, 1.5),
            kind,
            value,
            Technique.DIRECT,
            Reading.Weight.UNSTATED,
            Reading.LevelSection.NONE));
  }

  void misread(int reading, double error) {
    Reading r = readings.get(reading);
    readings.set(
        reading,
        new Reading(
            r.line(),
            r.sighting(),
            r.kind(),
            r.value() + error,
            r.technique(),
            r.weight(),
            r.section()));
  }

  Reduction reduce(boolean rejects) {
    return new Reduction(
        new FieldBook(readings), Reduction.Settings.ofRounds(INSTRUMENT, rejects), Progress.NONE);
  }
}
