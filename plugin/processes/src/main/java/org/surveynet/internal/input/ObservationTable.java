package org.surveynet.internal.input;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.cells.Cells;
import org.surveynet.internal.cells.Fields;
import org.surveynet.internal.cells.Vocabulary;
import org.surveynet.internal.cells.WideTable;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.fieldbook.FaceMeans;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Correlation;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Mounting;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.sparse.Buckets;
import org.surveynet.internal.sparse.IntList;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Words;

/** The observations layer, read. A vector's row gives three observations, a disabled row none. */
public final class ObservationTable {
  private static final List<String> COMPONENTS = List.of("dx", "dy", "dz");
  private static final List<String> COVARIANCES = List.of("cxx", "cyy", "czz", "cxy", "cyz", "cxz");

  final List<Observation> observations = new ArrayList<>();
  final List<Correlation> correlations = new ArrayList<>();

  /** Whether some angle is a plain number, whose meaning depends on the unit. */
  boolean bareAngles;

  private final Fields table;
  private final PointTable points;
  private final Instrument instrument;
  private final AngleUnit unit;
  private final boolean needsValues;
  private final Map<String, Cells> cells = new HashMap<>();

  private final Set<Kind> byInstrument = new HashSet<>();
  private final Map<String, Integer> namedSets = new HashMap<>();
  private final int[] setOfStation;
  private final int[] firstOfRow;
  private final byte[] countOfRow;
  private final IntList rowOf = new IntList();
  private int sets;
  private boolean secondFace;

  ObservationTable(
      Arguments arguments,
      PointTable points,
      Instrument instrument,
      boolean needsValues,
      Progress progress) {
    this.points = points;
    this.instrument = instrument;
    this.needsValues = needsValues;
    unit = Inputs.angleUnit(arguments);
    table =
        Fields.ofObservations(
            WideTable.unpivot(arguments.layer(Inputs.OBSERVATIONS), arguments), arguments);
    Stream.of("kind", "station").forEach(field -> cells.put(field, table.required(field)));

    setOfStation = new int[points.points().size()];
    Arrays.fill(setOfStation, -1);
    firstOfRow = new int[table.layer.size()];
    countOfRow = new byte[firstOfRow.length];
    for (int row = 0; row < table.layer.size(); row++) {
      firstOfRow[row] = observations.size();
      if (cells("enabled").truth(row, true)) {
        read(row);
      }
      countOfRow[row] = (byte) (observations.size() - firstOfRow[row]);
    }
    if (secondFace || cells("face").exist()) {
      meanFaces(progress);
    }
    refuseSecondFace();
  }

  Cells cells(String field) {
    return cells.computeIfAbsent(field, table::cells);
  }

  private Cells needed(String field) {
    return cells(field).exist() ? cells(field) : table.required(field);
  }

  private void read(int row) {
    Kind kind = Kinds.named(cells("kind").kind(row)).orElse(null);
    if (kind == null) {
      throw cells("kind")
          .error(
              Problem.BAD_VALUE,
              row,
              "is '"
                  + cells("kind").text(row)
                  + "'. Write direction, angle, distance, azimuth, dh, slope, zenith or vector.");
    }
    int station = points.ids.find(cells("station"), row);
    boolean coordinate = kind.isCoordinate();
    int target = coordinate ? station : points.ids.find(needed("target"), row);
    int backsight = kind.equals(Kinds.ANGLE) ? points.ids.find(needed("backsight"), row) : -1;
    if (!coordinate && (station == target || station == backsight || target == backsight)) {
      throw table.error(
          Problem.BAD_VALUE,
          row,
          "the same point is named twice. Correct the station, target or backsight.");
    }
    Observation shell =
        new Observation(
            kind,
            station,
            backsight,
            target,
            kind.equals(Kinds.DIRECTION) ? set(station, row) : -1,
            Double.NaN,
            Double.NaN,
            Mounting.EXACT);
    for (int p : kind.usesPlane() ? shell.points() : new int[0]) {
      points.requirePosition(p);
    }
    if (kind.isVector()) {
      readVector(shell, row);
    } else {
      add(withSd(shell.withValue(value(kind, row)), row, Double.NaN), row);
    }
  }

  private void add(Observation observation, int row) {
    observations.add(observation);
    rowOf.add(row);
  }

  private int set(int station, int row) {
    String setup = cells("setup").text(row);
    if (setup != null) {
      return namedSets.computeIfAbsent(station + " " + setup, key -> sets++);
    }
    if (setOfStation[station] < 0) {
      setOfStation[station] = sets++;
    }
    return setOfStation[station];
  }

  private double value(Kind kind, int row) {
    Cells values = needsValues ? needed("value") : cells("value");
    if (values.text(row) == null && !needsValues) {
      return Double.NaN;
    }
    values.requiredText(row);
    if (kind.angular()) {
      bareAngles = bareAngles || AngleUnit.isBare(requireNonNull(values.angleText(row)));
      double angle = values.angle(row, unit);
      secondFace |= kind.equals(Kinds.ZENITH) && Math.sin(angle) < 0;
      return kind.equals(Kinds.ZENITH) ? Angles.positive(angle) : angle;
    }
    boolean planeCoordinate = kind.isCoordinate() && kind.usesPlane();
    if (planeCoordinate && points.frame().isProjectedHere()) {
      throw table.error(
          Problem.BAD_CRS,
          row,
          "a single east or north cannot be used in "
              + points.frame().crs().name()
              + ". Give the point the role weighted instead.");
    }
    double value =
        values.number(row) * (planeCoordinate ? points.frame().unit() : points.lengthUnit());
    if (value < 0 && (kind.equals(Kinds.DISTANCE) || kind.equals(Kinds.SLOPE))) {
      throw values.error(
          Problem.BAD_VALUE,
          row,
          "is " + values.text(row) + ", but a distance cannot be negative.");
    }
    return value;
  }

  /**
   * The row's own sd is the whole; the instrument's gets rounds and centring. A NaN length is
   * worked out.
   */
  private Observation withSd(Observation o, int row, double vectorLength) {
    Kind kind = o.kind();
    double length =
        !Double.isNaN(vectorLength)
            ? vectorLength
            : kind.angular() ? 0 : kind.equals(Kinds.DH) ? levelled(row) : o.value();
    double sight = Double.isNaN(length) ? points.length(o.station(), o.target()) : length;
    double hi =
        kind.usesHeight() && kind.usesPlane()
            ? orZero(cells("hi").number(row)) * points.lengthUnit()
            : 0;
    double ht =
        kind.usesHeight() && kind.usesPlane()
            ? orZero(cells("ht").number(row)) * points.lengthUnit()
            : 0;
    double own = o.sd() > 0 ? o.sd() : cells("sd").deviation(row, kind.angular(), sight);
    if (!Double.isNaN(own)) {

      return hi == 0 && ht == 0
          ? o.withSd(own)
          : o.withSd(own).withMounting(new Mounting(hi, ht, 0, 0));
    }
    if (byInstrument.add(kind)) {
      refuseGapInSd(kind, row);
    }
    double bySetups =
        kind.equals(Kinds.DH) ? instrument.sdOfSetups(cells("n_setups").positive(row)) : Double.NaN;
    double sd =
        kind.isCoordinate()
            ? Double.NaN
            : bySetups > 0
                ? bySetups
                : instrument.sd(kind, sight)
                    / (kind.angular() ? instrument.rootOfRounds(cells("rounds").positive(row)) : 1);
    if (!(sd > 0)) {
      throw table.error(
          Problem.BAD_VALUE,
          row,
          "sd is empty. Give it in millimetres"
              + (kind.equals(Kinds.DH)
                  ? ", or give length_km with --sd-levelling, or n_setups with --sd-setup."
                  : "."));
    }
    Mounting centring = instrument.centring();
    return o.withSd(kind.equals(Kinds.VECTOR.get(2)) ? 2 * sd : sd)
        .withMounting(
            hi == 0 && ht == 0
                ? centring
                : new Mounting(hi, ht, centring.instrumentCentring(), centring.targetCentring()));
  }

  private static double orZero(double value) {
    return Double.isNaN(value) ? 0 : value;
  }

  private double levelled(int row) {
    return 1000 * cells("length_km").positive(row);
  }

  private void readVector(Observation shell, int row) {
    if (needsValues) {
      COMPONENTS.forEach(field -> needed(field).requiredText(row));
    }
    double[] d =
        COMPONENTS.stream()
            .mapToDouble(field -> cells(field).number(row) * points.lengthUnit())
            .toArray();
    boolean full = COVARIANCES.stream().anyMatch(field -> cells(field).text(row) != null);
    double[] sd = {Double.NaN, Double.NaN, Double.NaN};
    for (int axis = 0; axis < 3; axis++) {
      if (full) {
        needed(COVARIANCES.get(axis)).requiredText(row);
        sd[axis] = Math.sqrt(cells(COVARIANCES.get(axis)).positive(row));
      }
      double length = Math.sqrt(d[0] * d[0] + d[1] * d[1] + d[2] * d[2]);
      add(
          withSd(
              Observation.of(
                  Kinds.VECTOR.get(axis),
                  shell.station(),
                  shell.target(),
                  d[axis],
                  sd[axis] / 1000),
              row,
              length),
          row);
    }
    int first = observations.size() - 3;
    for (int axis = 0; axis < 3 && full; axis++) {
      correlations.add(
          new Correlation(
              first + axis,
              first + (axis + 1) % 3,
              orZero(cells(COVARIANCES.get(3 + axis)).number(row))
                  / (sd[axis] * sd[(axis + 1) % 3])));
    }
  }

  /** An empty sd among filled ones is an oversight, unless the user has named an instrument. */
  private void refuseGapInSd(Kind kind, int row) {
    if (!instrument.isGiven(kind)
        && IntStream.range(0, table.layer.size())
            .anyMatch(
                r ->
                    cells("sd").text(r) != null
                        && kind.name().equals(cells("kind").keyword(r, Vocabulary.KIND_WORDS)))) {
      throw table.error(
          Problem.BAD_VALUE,
          row,
          "sd is empty. Fill it in, or give the instrument's with "
              + instrument.option(kind).flag()
              + ".");
    }
  }

  private void meanFaces(Progress progress) {
    int[] rows = rowOf.toArray();
    FaceMeans means =
        FaceMeans.of(
            List.copyOf(observations),
            new FaceMeans.Book() {
              @Override
              public int line(int reading) {
                return table.layer.rowNumber().applyAsInt(rows[reading]);
              }

              @Override
              public int face(int reading) {
                return cells("face").face(rows[reading]);
              }

              @Override
              public String setup(int reading) {
                return Objects.requireNonNullElse(cells("setup").text(rows[reading]), "");
              }
            });
    observations.clear();
    rowOf.clear();
    for (int i = 0; i < rows.length; i++) {
      if (means.observationOf(i) == observations.size()) {
        add(means.observations().get(observations.size()), rows[i]);
      }
    }
    Arrays.setAll(
        firstOfRow, row -> countOfRow[row] == 0 ? 0 : means.observationOf(firstOfRow[row]));
    correlations.replaceAll(
        c ->
            new Correlation(
                means.observationOf(c.first()), means.observationOf(c.second()), c.coefficient()));
    if (!means.aloneOnFaceTwo().isEmpty()) {
      progress.warn(
          "Read on face 2 alone, and brought to face 1 with the instrument's errors still in them: "
              + Words.list(
                  means.aloneOnFaceTwo().stream()
                      .mapToObj(i -> table.layer.where(rows[i]))
                      .distinct()
                      .toList())
              + ".");
    }
    for (FaceMeans.Pair pair : means.disagreeing()) {
      progress.warn(
          table.layer.where(rows[pair.second()])
              + ": the two faces differ by "
              + unit.format(Math.abs(pair.difference()), 0)
              + ". One of them is wrong.");
    }
  }

  private void refuseSecondFace() {
    Buckets bySet =
        new Buckets(
            sets,
            sink ->
                IntStream.range(0, observations.size())
                    .filter(i -> observations.get(i).set() >= 0)
                    .forEach(i -> sink.put(observations.get(i).set(), i)));
    int[] last = new int[points.points().size()];
    int[] lastSet = new int[last.length];
    Arrays.fill(lastSet, -1);
    for (int set = 0; set < sets; set++) {
      for (int i : bySet.of(set)) {
        Observation o = observations.get(i);
        if (lastSet[o.target()] == set
            && Math.cos(observations.get(last[o.target()]).value() - o.value()) < -0.999) {
          throw table.error(
              Problem.BAD_VALUE,
              rowOf.get(i),
              "this direction is half a turn from that to the same target in row "
                  + table.layer.rowNumber().applyAsInt(rowOf.get(last[o.target()]))
                  + ": they look like readings on two faces. Add their zenith readings, or a field"
                  + " face with 1 or 2.");
        }
        last[o.target()] = i;
        lastSet[o.target()] = set;
      }
    }
  }

  /** The layer, with one row per observation if it came as a field book. */
  public Layer layer() {
    return table.layer;
  }

  /** How many observations a row holds: none if it is disabled, three for a vector. */
  public int countOfRow(int row) {
    return countOfRow[row];
  }

  /** The index of a row's first observation. The rows of two faces share one. */
  public int firstOfRow(int row) {
    return firstOfRow[row];
  }

  Message origin(int observation) {
    return table.layer.where(rowOf.get(observation));
  }

  double levelledLength(int observation) {
    return levelled(rowOf.get(observation));
  }

  /** The points that a row names, as far as they exist: backsight, station, target. */
  public int[] namedPoints(int row) {
    return Stream.of("backsight", "station", "target")
        .mapToInt(field -> points.ids.exact(table.cells(field).text(row)))
        .filter(p -> p >= 0)
        .toArray();
  }
}
