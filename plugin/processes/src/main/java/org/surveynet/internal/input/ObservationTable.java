package org.surveynet.internal.input;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.cells.Cells;
import org.surveynet.internal.cells.Fields;
import org.surveynet.internal.cells.ObservationSheet;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.fieldbook.BothWays;
import org.surveynet.internal.fieldbook.Flag;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.geodesy.Earth;
import org.surveynet.internal.job.Survey;
import org.surveynet.internal.network.Correlation;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Mounting;
import org.surveynet.internal.network.NetworkBuilder;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.ObservationGroup;
import org.surveynet.internal.network.Sensor;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.quality.Verdict;
import org.surveynet.internal.sparse.IntList;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.weights.Instrument;
import org.surveynet.internal.weights.StochasticModel;

/**
 * The observations layer, read. A vector's row gives three observations and a disabled row none;
 * the rows of all faces and rounds of a set-up share their mean.
 */
public final class ObservationTable {
  private static final List<String> COMPONENTS = List.of("dx", "dy", "dz");

  private final Fields table;
  private final PointTable points;
  private final RowWeights weights;
  private final HeightLimit heights = new HeightLimit();
  private final AngleUnit unit;
  private final boolean needsValues;
  private final Map<String, Cells> cells = new HashMap<>();
  private final Map<String, Integer> namedSets = new HashMap<>();
  private final int[] setOfStation;
  private final int[] firstOfRow;
  private final byte[] countOfRow;
  private final Map<Integer, List<Correlation>> withinRow = new HashMap<>();
  private List<Observation> observations = new ArrayList<>();
  private IntList rowOf = new IntList();
  private @Nullable BookRows book;
  private int sets;
  private boolean bareAngles;
  private boolean secondFace;

  private ObservationTable(
      Arguments arguments,
      PointTable points,
      StochasticModel model,
      Earth earth,
      boolean needsValues,
      Progress progress) {
    this.points = points;
    this.needsValues = needsValues;
    unit = arguments.angleUnit();
    table =
        Fields.ofObservations(
            ObservationSheet.readings(arguments.layer(Inputs.OBSERVATIONS), arguments, progress),
            arguments);
    weights = new RowWeights(table, points, model, earth, arguments);
    setOfStation = new int[points.points().size()];
    Arrays.fill(setOfStation, -1);
    firstOfRow = new int[table.layer().size()];
    countOfRow = new byte[firstOfRow.length];
  }

  static ObservationTable read(
      Arguments arguments,
      PointTable points,
      StochasticModel model,
      Earth earth,
      boolean needsValues,
      Progress progress) {
    ObservationTable rows =
        new ObservationTable(arguments, points, model, earth, needsValues, progress);
    rows.readRows();
    rows.heights.tell(progress);
    if (rows.mayBeFieldBook(arguments)) {
      rows.reduce(arguments, model.instrument(), progress);
    }
    if (arguments.find(Inputs.BOTH_WAYS).orElse("").equals("mean")) {
      rows.meanBothWays();
    }
    rows.weights.review(progress);
    return rows;
  }

  Cells cells(String field) {
    return cells.computeIfAbsent(field, table::cells);
  }

  private Cells needed(String field) {
    return cells(field).exist() ? cells(field) : table.required(field);
  }

  private void readRows() {
    Stream.of("kind", "station").forEach(this::needed);
    for (int row = 0; row < firstOfRow.length; row++) {
      firstOfRow[row] = observations.size();
      if (cells("enabled").truth(row, true)) {
        read(row);
      }
      countOfRow[row] = (byte) (observations.size() - firstOfRow[row]);
    }
  }

  private void read(int row) {
    Observation shell = shell(kind(row), row);
    if (shell.kind().isVector()) {
      ObservationGroup vector = weights.vector(components(shell, row), row);
      vector.values().forEach(o -> add(o, row));
      withinRow.put(row, vector.correlations());
    } else {
      add(weights.single(shell.withValue(value(shell.kind(), row)), row), row);
    }
  }

  private Kind kind(int row) {
    Cells kinds = cells("kind");
    return Kinds.named(kinds.kind(row))
        .orElseThrow(
            () ->
                table.error(
                    Problem.BAD_VALUE,
                    row,
                    Message.of(
                        "observations.bad_kind",
                        kinds.heading(),
                        kinds.requiredText(row),
                        Argument.all(Kinds.MEASURED.stream().map(Kind::name).toList()))));
  }

  /** The row's points, set and heights, without a value. */
  private Observation shell(Kind kind, int row) {
    int station = points.ids.find(cells("station"), row);
    int target = kind.isCoordinate() ? station : points.ids.find(needed("target"), row);
    int backsight = kind.sensor() == Sensor.ANGLE ? points.ids.find(needed("backsight"), row) : -1;
    if (!kind.isCoordinate()
        && (station == target || station == backsight || target == backsight)) {
      throw table.error(Problem.BAD_VALUE, row, Message.of("observations.same_point"));
    }
    Observation shell =
        new Observation(
            kind,
            station,
            backsight,
            target,
            kind.sensor() == Sensor.DIRECTION ? set(station, row) : -1,
            Double.NaN,
            Double.NaN,
            kind.usesHeight() && kind.usesPlane()
                ? Mounting.EXACT.withHeights(height("hi", row), height("ht", row))
                : Mounting.EXACT,
            kind.sensor() == Sensor.LEVELLING
                ? 1000 * cells("length_km").positive(row)
                : Double.NaN);
    for (int p : kind.usesPlane() ? shell.points() : new int[0]) {
      points.requirePosition(p);
    }
    return shell;
  }

  private double height(String field, int row) {
    double height = cells(field).number(row) * points.lengthUnit();
    heights.check(field, height, () -> layer().where(row));
    return Double.isNaN(height) ? 0 : height;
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
    if (!needsValues && values.text(row) == null) {
      return Double.NaN;
    }
    values.requiredText(row);
    if (kind.angular()) {
      bareAngles = bareAngles || AngleUnit.isBare(requireNonNull(values.angleText(row)));
      double angle = values.angle(row, unit);
      secondFace |= kind.sensor() == Sensor.ZENITH && Math.sin(kind.toBasic(angle)) < 0;
      return kind.sensor() == Sensor.ZENITH
          ? kind.fromBasic(Angles.positive(kind.toBasic(angle)))
          : angle;
    }
    boolean planeCoordinate = kind.isCoordinate() && kind.usesPlane();
    if (planeCoordinate && points.frame().isProjectedHere()) {
      throw table.error(
          Problem.BAD_CRS,
          row,
          Message.of("observations.single_coordinate", points.frame().crs().name()));
    }
    double value =
        values.number(row) * (planeCoordinate ? points.frame().unit() : points.lengthUnit());
    if (kind.sensor() == Sensor.DISTANCE && kind.toBasic(value) < 0) {
      throw table.error(
          Problem.BAD_VALUE,
          row,
          Message.of("observations.negative", values.heading(), values.requiredText(row)));
    }
    return value;
  }

  private List<Observation> components(Observation shell, int row) {
    if (needsValues) {
      COMPONENTS.forEach(field -> needed(field).requiredText(row));
    }
    return Kinds.VECTOR.stream()
        .map(
            kind ->
                Observation.of(
                        kind,
                        shell.station(),
                        shell.target(),
                        cells(COMPONENTS.get(kind.axis())).number(row) * points.lengthUnit(),
                        Double.NaN)
                    .withMounting(shell.mounting()))
        .toList();
  }

  /** Whether it has set-ups with their heights, as an instrument's file has. */
  private boolean hasSetups() {
    return cells("setup").exist() && cells("hi").exist();
  }

  private boolean mayBeFieldBook(Arguments arguments) {
    return (secondFace
            || cells("face").exist()
            || cells("round").exist()
            || hasSetups()
            || ReadingTable.hasDisabledFaceTwo(table, arguments)
            || BookRows.repeatsDirections(observations, sets, points.points().size()))
        && observations.stream().noneMatch(o -> Double.isNaN(o.value()));
  }

  /** Puts each mean in the place of its first reading, and gives each set-up its direction set. */
  private void reduce(Arguments arguments, Instrument instrument, Progress progress) {
    List<Observation> readings = observations;
    int[] rows = rowOf.toArray();
    List<Integer> sighted =
        IntStream.range(0, rows.length)
            .filter(
                i -> {
                  Kind kind = readings.get(i).kind();
                  return kind.usesPlane()
                      && !kind.isVector()
                      && !kind.isCoordinate()
                      && !(cells("as_is").number(rows[i]) > 0);
                })
            .mapToObj(i -> rows[i])
            .toList();
    if (sighted.isEmpty()) {
      return;
    }
    BookRows reduced =
        new BookRows(
            ReadingTable.read(
                table,
                sighted,
                (names, row) -> points.points().get(points.ids.find(names, row)).id(),
                arguments),
            instrument,
            arguments,
            progress);
    Optional<Mounting> centring = AssumedCentring.of(reduced.reduction(), arguments, progress);
    observations = new ArrayList<>();
    rowOf = new IntList();
    for (int i = 0; i < rows.length; i += Math.max(1, countOfRow[rows[i]])) {
      int row = rows[i];
      int lead = reduced.leadOf(row);
      if (lead < 0) {
        countOfRow[row] = 0;
      } else if (lead < row) {
        firstOfRow[row] = firstOfRow[lead];
      } else {
        firstOfRow[row] = observations.size();
        for (Observation read : readings.subList(i, i + countOfRow[row])) {
          Observation o = read.set() < 0 ? read : read.inSet(reduced.setOf(row, read.set()));
          add(
              reduced.meanOf(row).map(q -> weights.mean(o, row, q.mean(), centring)).orElse(o),
              row);
        }
      }
    }
    book = reduced;
  }

  private void meanBothWays() {
    List<Observation> single = observations;
    IntList rows = rowOf;
    int[] index = BothWays.partners(single);
    observations = new ArrayList<>();
    rowOf = new IntList();
    for (int i = 0; i < index.length; i++) {
      if (index[i] == i) {
        index[i] = observations.size();
        add(single.get(i), rows.get(i));
      } else {
        index[i] = index[index[i]];
        observations.set(index[i], BothWays.mean(observations.get(index[i]), single.get(i)));
      }
    }
    Arrays.setAll(firstOfRow, row -> countOfRow[row] == 0 ? 0 : index[firstOfRow[row]]);
  }

  /** Adds the observations, each row's as one group, to a builder that has none yet. */
  void addTo(NetworkBuilder builder) {
    for (int i = 0; i < observations.size(); i = builder.size()) {
      int row = rowOf.get(i);
      if (countOfRow[row] == 1) {
        builder.add(observations.get(i));
      } else {
        builder.add(
            new ObservationGroup(
                observations.subList(i, i + countOfRow[row]),
                withinRow.getOrDefault(row, List.of())));
      }
    }
  }

  /** What the reduction has found wrong, here or in the run of reduce that made the table. */
  List<Survey.Failure> faults() {
    List<Survey.Failure> faults =
        new ArrayList<>(book == null ? List.of() : book.failures(this::firstOfRow));
    if (layer().has("finding")) {
      Column flags = layer().column("finding");
      IntStream.range(0, countOfRow.length)
          .filter(row -> countOfRow[row] > 0 && flags.string(row).equals(Flag.BAD_READING.label()))
          .forEach(
              row ->
                  faults.add(
                      new Survey.Failure(
                          List.of(firstOfRow[row]),
                          Message.of("book.flagged_mean", layer().where(row)))));
    }
    return faults;
  }

  /** What the reduction took on trust. */
  Verdict gaps() {
    return book == null ? Verdict.OPEN : book.gaps();
  }

  /** Empty for a table of observations that names no set-ups and has no faces or rounds. */
  public Optional<BookRows> book() {
    return Optional.ofNullable(book).filter(rows -> rows.hasRounds() || hasSetups());
  }

  /** Whether some angle is a plain number, whose meaning depends on the unit. */
  boolean hasBareAngles() {
    return bareAngles;
  }

  /** The layer, with one row per observation if it came as a wide table. */
  public Layer layer() {
    return table.layer();
  }

  /** How many observations a row holds: none if it is disabled, three for a vector. */
  public int countOfRow(int row) {
    return countOfRow[row];
  }

  /** The index of a row's first observation. */
  public int firstOfRow(int row) {
    return firstOfRow[row];
  }

  Message origin(int observation) {
    return table.layer().where(rowOf.get(observation));
  }

  /** The points that a row names, as far as they exist: backsight, station, target. */
  public int[] namedPoints(int row) {
    return Stream.of("backsight", "station", "target")
        .mapToInt(field -> points.ids.exact(table.cells(field).text(row)))
        .filter(p -> p >= 0)
        .toArray();
  }
}
