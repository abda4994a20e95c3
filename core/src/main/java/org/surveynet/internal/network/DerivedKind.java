package org.surveynet.internal.network;

import org.surveynet.internal.geodesy.Angles;

/**
 * A kind whose value is an offset plus or minus that of a basic kind. It works wherever that one
 * does.
 */
abstract class DerivedKind extends Kind {
  private final Kind basic;
  private final double offset;
  private final int sign;

  DerivedKind(String name, Kind basic, double offset, int sign) {
    super(
        name,
        basic.sensor(),
        !basic.usesHeight() ? Reach.PLANE : basic.usesPlane() ? Reach.SPACE : Reach.HEIGHT);
    this.basic = basic;
    this.offset = offset;
    this.sign = sign;
  }

  @Override
  public final Kind basic() {
    return basic;
  }

  @Override
  public final double toBasic(double value) {
    return angular() ? Angles.positive(sign * (value - offset)) : sign * (value - offset);
  }

  @Override
  public final double fromBasic(double value) {
    return angular() ? Angles.wrap(offset + sign * value) : offset + sign * value;
  }

  @Override
  protected final double compute(Observation o, State state, Gradient gradient) {
    double value = fromBasic(basic.compute(o, state, gradient));
    gradient.multiply(sign);
    return value;
  }

  @Override
  protected final double centringVariance(Observation o, State state) {
    return basic.centringVariance(o, state);
  }
}
