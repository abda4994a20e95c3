package org.surveynet.internal.input;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.cells.Cells;
import org.surveynet.internal.cells.Fields;
import org.surveynet.internal.cells.ObservationSheet;
import org.surveynet.internal.crs.Crs;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.sparse.IntList;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/**
 * Joins a list of known points to a job by name. The list overrules the job's coordinates. Roles
 * that a table states for other points stay; those assumed for a field file do not.
 */
final class ControlJoin {

  private final Layer layer;
  private final Column givenAs;
  private final List<ListedPoint> own;
  private final List<Column> others;
  private final Crs crs;
  private final double lengthUnit;
  private final Progress progress;

  private ControlJoin(Arguments arguments, KnownPoints known, Progress progress) {
    this.progress = progress;
    layer = arguments.layer(Inputs.POINTS);
    givenAs = layer.column(AssumedDatum.FIELD);
    Optional<Crs> named = arguments.find(Inputs.CRS_CODE).map(Crs::decode);
    lengthUnit = Inputs.lengthUnit(arguments);
    Crs ofList = known.table.frame().crs();
    // An instrument's own coordinates are never degrees.
    boolean foreign =
        layer.has(AssumedDatum.FIELD) && layer.crs().isLocal() && named.orElse(ofList).inDegrees();
    PointTable table =
        layer.size() == 0
            ? null
            : new PointTable(
                foreign ? arguments.without(List.of(Inputs.CRS_CODE)) : arguments, progress);
    Crs ofJob = named.orElse(table == null ? layer.crs() : table.frame().crs());
    crs = named.isPresent() || ofList.isLocal() ? (ofJob.isNone() ? ofList : ofJob) : ofList;
    own =
        table == null
            ? List.of()
            : ListedPoint.allOf(
                    table,
                    ofJob.isLocal() || crs.isLocal() ? c -> c : ofJob.converterTo(crs, progress))
                .stream()
                .map(p -> foreign ? p.withPosition(Role.NEW, null) : p)
                .toList();
    others = table == null ? List.of() : table.otherColumns();
  }

  /** The same call with one layer of points, if it has a list of known points. */
  static Arguments applyTo(Arguments arguments, Progress progress) {
    return KnownPoints.asPoints(arguments, progress)
        .map(
            list -> {
              KnownPoints known = new KnownPoints(list, progress);
              Layer joined =
                  new ControlJoin(arguments, known, progress)
                      .join(known, observed(arguments, progress));
              return arguments
                  .without(Inputs.POINT_FIELDS)
                  .without(List.of(Inputs.CONTROL, Inputs.CRS_CODE))
                  .with(Inputs.POINTS, joined);
            })
        .orElse(arguments);
  }

  private static Set<String> observed(Arguments arguments, Progress progress) {
    Fields table =
        Fields.ofObservations(
            ObservationSheet.readings(
                arguments.layer(Inputs.OBSERVATIONS), arguments, progress.silent()),
            arguments);
    List<Cells> ends = Stream.of("station", "backsight", "target").map(table::cells).toList();
    return IntStream.range(0, table.layer().size())
        .filter(row -> table.cells("enabled").truth(row, true))
        .boxed()
        .flatMap(
            row ->
                ends.stream()
                    .filter(cells -> cells.text(row) != null)
                    .map(cells -> cells.requiredText(row)))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private boolean assumed(int row) {
    return row < own.size() && !givenAs.isNull(row);
  }

  private Layer join(KnownPoints list, Set<String> observed) {
    List<ListedPoint> points =
        own.isEmpty() ? observed.stream().map(ListedPoint::unknown).toList() : own;
    Set<String> names =
        IntStream.range(0, points.size())
            .filter(row -> !assumed(row) || observed.contains(points.get(row).id()))
            .mapToObj(row -> points.get(row).id())
            .collect(Collectors.toCollection(LinkedHashSet::new));
    Set<String> unlisted = new LinkedHashSet<>(observed);
    unlisted.removeAll(names);
    names.addAll(unlisted);
    Map<String, ListedPoint> known = list.among(names, crs, progress);
    unlisted.retainAll(known.keySet());
    List<ListedPoint> all =
        Stream.concat(points.stream(), unlisted.stream().map(ListedPoint::unknown)).toList();
    Crs ofList = list.table.frame().crs();
    if (layer.has(AssumedDatum.FIELD)
        && known.values().stream().anyMatch(ListedPoint::hasHeight)
        && layer.crs().isNone()
        && Math.abs(ofList.heightUnit().orElse(ofList.gridUnit()) / lengthUnit - 1) > 1e-3) {
      throw Refusal.of(
          Problem.BAD_CRS, "control.other_unit", list.table.layer().source(), layer.source());
    }
    OwnCoordinates.Agreement agreement =
        new OwnCoordinates(layer, own, crs, lengthUnit)
            .compare(known, list.table.layer().source(), progress);
    boolean plane =
        known.values().stream().anyMatch(p -> p.position() != null && p.role() != Role.NEW);
    boolean heights =
        known.values().stream().anyMatch(p -> p.hasHeight() && p.heightRole() != Role.NEW);
    Coordinate shift = shiftToOnlyPoint(known);
    List<ListedPoint> joined = new ArrayList<>();
    IntList rows = new IntList();
    List<String> released = new ArrayList<>();
    List<String> dropped = new ArrayList<>();
    for (int row = 0; row < all.size(); row++) {
      ListedPoint point = all.get(row);
      ListedPoint match = known.get(point.id());
      if (assumed(row) && observed.contains(point.id())) {
        if (match == null
            && givenAs.string(row).equals("known")
            && ((plane && point.role() == Role.FIXED)
                || (heights && point.heightRole() == Role.FIXED))) {
          released.add(point.id());
        }
        Coordinate had = point.position();
        if (shift != null && had != null && match == null && point.role() != Role.NEW) {
          point = point.withPosition(Role.DATUM, new Coordinate(had.x + shift.x, had.y + shift.y));
        } else if (plane) {
          point = point.withPosition(Role.NEW, agreement.inPlane() ? had : null);
        }
        point = heights ? point.withHeight(Role.NEW, Double.NaN) : point;
      } else if (assumed(row)
          && ((plane && !agreement.inPlane())
              || (heights && point.hasHeight() && !agreement.inHeight()))) {
        dropped.add(point.id());
        continue;
      }
      joined.add(match == null ? point : point.overruledBy(match));
      rows.add(row < own.size() ? row : -1);
    }
    warnOf("control.released", released);
    warnOf("control.dropped", dropped);
    return new JoinedLayer(layer, others, crs).of(joined, rows.toArray(), known, plane, heights);
  }

  /**
   * One known position cannot turn the job, so the instrument's orientation stays. Null otherwise.
   */
  private @Nullable Coordinate shiftToOnlyPoint(Map<String, ListedPoint> known) {
    List<String> placed =
        known.keySet().stream()
            .filter(id -> requireNonNull(known.get(id)).position() != null)
            .toList();
    if (placed.size() != 1) {
      return null;
    }
    Coordinate there = requireNonNull(requireNonNull(known.get(placed.get(0))).position());
    return own.stream()
        .filter(p -> p.id().equals(placed.get(0)))
        .map(ListedPoint::position)
        .filter(Objects::nonNull)
        .map(here -> new Coordinate(there.x - here.x, there.y - here.y))
        .findFirst()
        .orElse(null);
  }

  private void warnOf(String key, List<String> ids) {
    if (!ids.isEmpty()) {
      progress.warn(Message.of(key, Argument.points(ids)));
    }
  }
}
