package org.surveynet.internal.network;

/** The straight distance from instrument to target. */
final class SlopeDistance extends Kind {
  SlopeDistance() {
    super("slope", Sensor.DISTANCE, Reach.SPACE);
  }

  @Override
  protected double compute(Observation o, State state, Gradient gradient) {
    double length = state.groundLength(o.station(), o.target());
    double rise = state.rise(o);
    double slope = Math.sqrt(length * length + rise * rise);
    state.addLength(o.station(), o.target(), 1 / slope, gradient);
    gradient.addDifference(o.station(), o.target(), Point.HEIGHT, rise / slope);
    return slope;
  }

  /** The errors along the sight: (d²c² + e²v²) / s² for a plan length d, rise e and slope s. */
  @Override
  protected double centringVariance(Observation o, State state) {
    double flat = Math.pow(state.length(o.station(), o.target()), 2);
    double steep = Math.pow(state.rise(o), 2);
    return flat + steep > 0
        ? (flat * o.mounting().centringVariance() + steep * o.mounting().heightVariance())
            / (flat + steep)
        : o.mounting().centringVariance();
  }
}
