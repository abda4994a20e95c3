package org.surveynet.internal.input;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.cells.Cells;
import org.surveynet.internal.cells.Fields;
import org.surveynet.internal.cells.Vocabulary;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.fieldbook.ReducedObservation;
import org.surveynet.internal.geodesy.Earth;
import org.surveynet.internal.network.Correlation;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Mounting;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.ObservationGroup;
import org.surveynet.internal.network.Sensor;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.weights.Deviation;
import org.surveynet.internal.weights.StochasticModel;

/**
 * The precision of each row of the observations layer: its own, which is the whole, or else the
 * instrument's.
 */
final class RowWeights {
  private static final List<String> VARIANCES = List.of("cxx", "cyy", "czz");
  private static final List<String> COVARIANCES = List.of("cxy", "cyz", "cxz");

  private final Fields table;
  private final PointTable points;
  private final StochasticModel model;
  private final Earth earth;
  private final Map<String, Cells> cells = new HashMap<>();
  private final Set<Kind> byInstrument = new HashSet<>();
  private final boolean centringGiven;

  RowWeights(
      Fields table, PointTable points, StochasticModel model, Earth earth, Arguments arguments) {
    centringGiven = InstrumentOptions.givesCentring(arguments);
    this.table = table;
    this.points = points;
    this.model = model;
    this.earth = earth;
  }

  private Cells cells(String field) {
    return cells.computeIfAbsent(field, table::cells);
  }

  Observation single(Observation o, int row) {
    Deviation own = cells("sd").deviation(row, o.kind().angular());
    return usable(
        own != null
            ? o.withSd(model.whole(own, model.length(o))).withMounting(centred(o.mounting(), row))
            : byInstrument(o, effort(o.kind(), row), row),
        row);
  }

  /** With the centring errors that a row states beside its own precision. */
  private Mounting centred(Mounting heights, int row) {
    double instrument = metres("centring", row);
    double target = metres("t_centring", row);
    double height = metres("h_centring", row);
    return instrument + target + height == 0
        ? heights
        : new Mounting(
            heights.instrumentHeight(), heights.targetHeight(), instrument, target, height);
  }

  private double metres(String field, int row) {
    double millimetres = cells(field).positive(row);
    return Double.isNaN(millimetres) ? 0 : millimetres / 1000;
  }

  /**
   * A mean in the place of its first reading. Only the instrument's angular precision shrinks with
   * the rounds: the errors of centring and of the heights count once for the set-up.
   */
  Observation mean(
      Observation first, int row, ReducedObservation mean, Optional<Mounting> assumed) {
    Observation o = first.withValue(mean.value());
    if (mean.sd() > 0) {
      return o.withSd(mean.sd()).withMounting(centred(o.mounting().withoutErrors(), row));
    }
    Mounting heights = o.mounting();
    Observation weighed =
        byInstrument(o, new StochasticModel.Effort(null, mean.rounds(), Double.NaN), row);
    return assumed
        .filter(usual -> !weighed.mounting().hasErrors())
        .map(
            usual ->
                weighed.withMounting(
                    usual.withHeights(heights.instrumentHeight(), heights.targetHeight())))
        .orElse(weighed);
  }

  /** The row's centring errors serve unless the user gives the instrument's. */
  private Observation byInstrument(Observation o, StochasticModel.Effort effort, int row) {
    Observation weighed = model.weigh(o, effort);
    return centringGiven ? weighed : weighed.withMounting(centred(weighed.mounting(), row));
  }

  ObservationGroup vector(List<Observation> components, int row) {
    if (Stream.of(VARIANCES, COVARIANCES)
        .flatMap(List::stream)
        .anyMatch(field -> cells(field).text(row) != null)) {
      return withCovariance(components, row);
    }
    Observation first = components.get(0);
    double measured = Math.sqrt(components.stream().mapToDouble(o -> o.value() * o.value()).sum());
    double length = Double.isNaN(measured) ? model.length(first) : measured;
    Deviation own = cells("sd").deviation(row, false);
    double sd =
        own != null
            ? model.whole(own, length)
            : model.sd(first.kind(), length, effort(first.kind(), row));
    List<Observation> weighed =
        components.stream()
            .map(
                o ->
                    usable(
                        o.withSd(sd)
                            .withMounting(own != null ? o.mounting() : model.mounted(o.mounting())),
                        row))
            .toList();
    return own != null
        ? new ObservationGroup(weighed, List.of())
        : StochasticModel.vector(weighed, points.points(), earth);
  }

  private ObservationGroup withCovariance(List<Observation> components, int row) {
    VARIANCES.forEach(
        field -> (cells(field).exist() ? cells(field) : table.required(field)).requiredText(row));
    double[] millimetres =
        VARIANCES.stream().mapToDouble(field -> Math.sqrt(cells(field).positive(row))).toArray();
    return new ObservationGroup(
        IntStream.range(0, 3)
            .mapToObj(a -> components.get(a).withSd(millimetres[a] / 1000))
            .toList(),
        IntStream.range(0, 3)
            .mapToObj(
                a ->
                    new Correlation(
                        a,
                        (a + 1) % 3,
                        cells(COVARIANCES.get(a)).number(row)
                            / (millimetres[a] * millimetres[(a + 1) % 3])))
            .filter(c -> !Double.isNaN(c.coefficient()))
            .toList());
  }

  private StochasticModel.Effort effort(Kind kind, int row) {
    if (byInstrument.add(kind)) {
      refuseGap(kind, row);
    }
    double rounds = kind.angular() ? cells("rounds").positive(row) : Double.NaN;
    double setups =
        kind.sensor() == Sensor.LEVELLING ? cells("n_setups").positive(row) : Double.NaN;
    return Double.isNaN(rounds) && Double.isNaN(setups)
        ? StochasticModel.Effort.USUAL
        : new StochasticModel.Effort(null, rounds, setups);
  }

  /**
   * An empty sd among filled ones is an oversight, unless the user has named an instrument or the
   * row asks for the default.
   */
  private void refuseGap(Kind kind, int row) {
    boolean named =
        !model.instrument().assumes(kind.sensor())
            || (kind.sensor() == Sensor.LEVELLING && model.instrument().perSetup() > 0);
    if (!named
        && !(cells("sd_default").number(row) > 0)
        && !kind.isCoordinate()
        && IntStream.range(0, table.layer().size())
            .anyMatch(
                r ->
                    cells("sd").text(r) != null
                        && kind.name().equals(cells("kind").keyword(r, Vocabulary.KIND_WORDS)))) {
      throw table.error(
          Problem.BAD_VALUE, row, Message.of("observations.gap_in_sd", kind.sensor().option()));
    }
  }

  private Observation usable(Observation o, int row) {
    if (!(o.sd() > 0)) {
      throw table.error(
          Problem.BAD_VALUE,
          row,
          Message.of(
              o.kind().sensor() == Sensor.LEVELLING
                  ? cells("sd").exist()
                      ? "observations.no_levelling_sd"
                      : "heading.no_levelling_weight"
                  : o.kind().isCoordinate() ? "observations.no_sd" : "observations.no_length"));
    }
    return o;
  }

  /** Says so if centring errors were given in vain. */
  void review(Progress progress) {
    if (byInstrument.isEmpty()
        && model.instrument().centring().hasErrors()
        && !cells("centring").exist()) {
      progress.warn(Message.of("observations.centring_unused", table.layer().source()));
    }
  }
}
