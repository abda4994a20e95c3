package org.surveynet.internal.weights;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.geodesy.Earth;
import org.surveynet.internal.geodesy.GridDistortion;
import org.surveynet.internal.network.Correlation;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Mounting;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.ObservationGroup;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Sensor;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/**
 * Gives every observation its standard deviation, whether it was measured, is planned in a table,
 * or follows from a planned side. It announces and remembers the precisions that it had to assume.
 */
public final class StochasticModel {
  /** A GNSS height difference is taken to be this many times worse than a horizontal component. */
  private static final double GNSS_HEIGHT = 2;

  /**
   * What a row says beside the instrument; NaN or null where it says nothing.
   *
   * @param precision in place of the instrument's
   */
  public record Effort(@Nullable Deviation precision, double rounds, double setups) {
    public static final Effort USUAL = new Effort(null, Double.NaN, Double.NaN);
  }

  private final Instrument instrument;
  private final List<Point> points;
  private final Progress progress;
  private final Set<Kind> assumed = new LinkedHashSet<>();

  public StochasticModel(Instrument instrument, List<Point> points, Progress progress) {
    this.instrument = instrument;
    this.points = points;
    this.progress = progress;
  }

  public Instrument instrument() {
    return instrument;
  }

  /** The kinds that have got a precision which nobody stated. */
  public Set<Kind> assumed() {
    return Collections.unmodifiableSet(assumed);
  }

  /**
   * The length that an error grows with: the measured or levelled one, else that of the sight
   * between the given positions. NaN if there is none.
   */
  public double length(Observation o) {
    if (o.kind().angular() || o.kind().isCoordinate()) {
      return 0;
    }
    double known =
        o.kind().sensor() == Sensor.LEVELLING
            ? o.levelled()
            : o.kind().isVector() ? Double.NaN : Math.abs(o.kind().toBasic(o.value()));
    if (!Double.isNaN(known)) {
      return known;
    }
    Point from = points.get(o.station());
    Point to = points.get(o.target());
    double flat = Math.hypot(to.east() - from.east(), to.north() - from.north());
    double rise = to.height() - from.height() + o.mounting().rise();
    return o.kind().usesPlane() && o.kind().usesHeight() && !Double.isNaN(rise)
        ? Math.hypot(flat, rise)
        : flat;
  }

  /**
   * A row's own standard deviation over a length. It is the whole, and gets no rounds or centring.
   */
  public double whole(Deviation own, double length) {
    return own.at(length, instrument.sum());
  }

  /**
   * The instrument's standard deviation over a length, without centring; NaN if the length is
   * missing.
   */
  public double sd(Kind kind, double length, Effort effort) {
    Sensor sensor = kind.sensor();
    double bySetups = instrument.perSetup() * Math.sqrt(effort.setups());
    if (sensor == Sensor.LEVELLING && bySetups > 0) {
      return bySetups;
    }
    Deviation own = effort.precision();
    Deviation precision = own != null ? own : instrument.precision(sensor);
    if (own == null && sensor != Sensor.NONE && instrument.assumes(sensor) && assumed.add(kind)) {
      announce(kind, precision);
    }
    if (sensor.angular()) {
      return precision.constant()
          / Math.sqrt(Double.isNaN(effort.rounds()) ? instrument.rounds() : effort.rounds());
    }
    return sensor == Sensor.LEVELLING
        ? precision.constant() * Math.sqrt(length / 1000)
        : precision.at(length, instrument.sum());
  }

  private void announce(Kind kind, Deviation precision) {
    Argument millimetres = Argument.number(1000 * precision.constant());
    Object value =
        kind.angular()
            ? Argument.smallAngle(precision.constant())
            : kind.sensor() == Sensor.LEVELLING
                ? Message.of("weights.per_root_km", millimetres)
                : Message.of(
                    "weights.mm_and_ppm", millimetres, Argument.number(1e6 * precision.share(), 0));
    progress.warn(Message.of("weights.assumed", kind.label(), value, kind.sensor().option()));
  }

  /** An observation with the instrument's standard deviation and centring. */
  public Observation weigh(Observation o, Effort effort) {
    return o.withSd(sd(o.kind(), length(o), effort)).withMounting(mounted(o.mounting()));
  }

  /** The same heights with the instrument's centring errors. */
  public Mounting mounted(Mounting heights) {
    return instrument.centring().withHeights(heights.instrumentHeight(), heights.targetHeight());
  }

  /**
   * A vector whose three components come with the horizontal standard deviation σ, given the
   * covariance σ² (I + 3 u uᵀ). u is the plumb line in the vector's axes, at the first of its ends,
   * or else of the network's points, that has a position.
   */
  public static ObservationGroup vector(
      List<Observation> components, List<Point> points, Earth earth) {
    Observation first = components.get(0);
    double[] up = {0, 0, 1};
    if (earth.geocentricVectors()) {
      Stream.concat(
              Stream.of(points.get(first.station()), points.get(first.target())), points.stream())
          .filter(Point::hasPosition)
          .findFirst()
          .map(p -> new GridDistortion(earth.surface(), p.east(), p.north()))
          .ifPresent(site -> Arrays.setAll(up, site::up));
    }
    double extra = GNSS_HEIGHT * GNSS_HEIGHT - 1;
    double[] factor = Arrays.stream(up).map(u -> Math.sqrt(1 + extra * u * u)).toArray();
    return new ObservationGroup(
        IntStream.range(0, 3)
            .mapToObj(a -> components.get(a).withSd(factor[a] * first.sd()))
            .toList(),
        IntStream.range(0, 3)
            .mapToObj(
                a ->
                    new Correlation(
                        a,
                        (a + 1) % 3,
                        extra * up[a] * up[(a + 1) % 3] / (factor[a] * factor[(a + 1) % 3])))
            .toList());
  }
}
