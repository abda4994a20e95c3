package org.surveynet.internal.plan;

import java.util.Random;
import java.util.SplittableRandom;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Gradient;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Parameters;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.State;

/** Measurements as the field might give them. */
public final class Simulation {
  private Simulation() {}

  /**
   * Gives every observation the value that the points' coordinates imply, plus independent normal
   * noise of its standard deviation times a factor. Missing heights count as zero.
   */
  public static Network measure(Network plan, long seed, double noise) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    State truth = new State(plan);
    for (Observation o : plan.observations()) {
      for (int p : o.points()) {
        if (o.kind().usesHeight() && Double.isNaN(truth.height(p))) {
          truth.set(Parameters.coordinate(p, Point.HEIGHT), 0);
        }
      }
    }
    for (int set = 0; set < plan.sets(); set++) {
      truth.set(truth.parameters().orientation(set), Angles.TURN * random.nextDouble());
    }
    Gradient gradient = new Gradient();
    return plan.withEachObservation(
        i -> {
          Observation o = plan.observation(i);
          double value =
              o.compute(truth, gradient) + noise * o.wholeSd(truth) * random.nextGaussian();
          return o.withValue(o.kind().angular() ? Angles.positive(value) : value);
        });
  }
}
