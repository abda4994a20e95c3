package org.surveynet.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.cells.Cells;
import org.surveynet.internal.cells.Fields;
import org.surveynet.internal.cells.PointSheet;
import org.surveynet.internal.cells.Vocabulary;
import org.surveynet.internal.crs.MapFrame;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.NetworkBuilder;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.ObservationGroup;
import org.surveynet.internal.network.Parameters;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;
import org.surveynet.internal.weights.Deviation;

/** The points layer, read. */
public final class PointTable {
  /**
   * A weighted point's known coordinates and their deviations: as a result keeps them, and as
   * typed.
   */
  public static final List<String> GIVEN = List.of("given_e", "given_n", "given_h");

  public static final List<String> GIVEN_SD = List.of("given_se", "given_sn", "given_sh");
  static final List<String> TYPED_SD = List.of("sd_e", "sd_n", "sd_h");

  final PointPositions positions;
  final PointIds ids;

  /** The known coordinates of weighted points, as observations. */
  private final List<Observation> priors = new ArrayList<>();

  private final Fields table;
  private final MapFrame frame;
  private final List<Point> points = new ArrayList<>();
  private final List<Column> others;
  private final double lengthUnit;

  PointTable(Arguments arguments, Progress progress) {
    table = new Fields(arguments.layer(Inputs.POINTS), arguments, Inputs.POINT_FIELDS);
    if (table.layer().size() == 0) {
      throw Refusal.of(Problem.BAD_VALUE, "points.none", table.layer().source());
    }
    Cells names = table.required("id");
    ids = new PointIds(table.layer(), names);
    positions = new PointPositions(table, arguments, progress);

    frame = new MapFrame(positions.crs, positions.middle(), progress);
    lengthUnit = Inputs.lengthUnit(arguments);
    readPoints(names);
    others = table.unused();
    readPriors();
    PointSheet.review(table, progress);
  }

  private void readPoints(Cells names) {
    Cells roles = table.cells("role");
    Cells known = table.cells(roles.exist() ? "role" : "known");
    Cells heightRoles = table.cells("h_role");
    Cells heights = table.cells("height");
    boolean byZ =
        !heights.exist()
            && Arrays.stream(positions.of).anyMatch(c -> c != null && Math.abs(c.getZ()) > 0);
    for (int row = 0; row < table.layer().size(); row++) {
      Coordinate given = positions.of[row];
      Coordinate plane =
          given == null ? new Coordinate(Double.NaN, Double.NaN) : frame.toPlane(given);
      double height = lengthUnit * (byZ && given != null ? given.getZ() : heights.number(row));
      Role role =
          roles.exist()
              ? role(roles, row, Role.NEW)
              : known.truth(row, false) ? Role.FIXED : Role.NEW;
      Role heightRole =
          role(heightRoles, row, Double.isNaN(height) && role != Role.DATUM ? Role.NEW : role);
      if (Double.isNaN(height) && (heightRole == Role.FIXED || heightRole == Role.WEIGHTED)) {
        throw table.error(
            Problem.BAD_VALUE,
            row,
            Message.of(
                "points.no_height", Argument.point(names.requiredText(row)), heightRole.label()));
      }
      points.add(new Point(names.requiredText(row), role, heightRole, plane.x, plane.y, height));
    }
  }

  private static Role role(Cells cells, int row, Role ifEmpty) {
    String word = cells.keyword(row, Vocabulary.ROLE_WORDS);
    return word == null
        ? ifEmpty
        : Arrays.stream(Role.values())
            .filter(r -> r.label().equals(word))
            .findFirst()
            .orElseThrow(
                () ->
                    cells.error(
                        Problem.BAD_VALUE,
                        row,
                        Message.of("points.bad_role", cells.heading(), cells.requiredText(row))));
  }

  private void readPriors() {
    List<Cells> given = GIVEN.stream().map(table::cells).toList();
    List<Cells> givenSd = GIVEN_SD.stream().map(table::cells).toList();
    List<Cells> typedSd = TYPED_SD.stream().map(table::cells).toList();
    for (int row = 0; row < points.size(); row++) {
      Point point = points.get(row);
      int before = priors.size();
      for (int axis = 0; axis < 3; axis++) {
        boolean kept = point.roleOf(axis) == Role.WEIGHTED && givenSd.get(axis).text(row) != null;
        double value =
            !kept
                ? point.coordinate(axis)
                : axis == Point.HEIGHT
                    ? lengthUnit * given.get(axis).number(row)
                    : frame
                        .toPlane(new Coordinate(given.get(0).number(row), given.get(1).number(row)))
                        .getOrdinate(axis);
        if (point.roleOf(axis) == Role.WEIGHTED && !Double.isNaN(value)) {
          Deviation sd = (kept ? givenSd : typedSd).get(axis).deviation(row, false);
          if (sd != null && sd.constant() > 0) {
            priors.add(Observation.of(Kinds.COORDINATE.get(axis), row, row, value, sd.constant()));
          }
        }
      }
      long inPlane =
          priors.subList(before, priors.size()).stream().filter(o -> o.kind().usesPlane()).count();
      if ((point.role() == Role.WEIGHTED || point.heightRole() == Role.WEIGHTED)
          && (priors.size() == before || inPlane == 1)) {
        throw table.error(
            Problem.BAD_VALUE,
            row,
            Message.of("points.weighted_lacks", Argument.point(point.id())));
      }
    }
  }

  /** Refuses a fixed point that an observation needs the position of, if it has none. */
  void requirePosition(int point) {
    if (points.get(point).role() == Role.FIXED && !points.get(point).hasPosition()) {
      throw table.error(
          Problem.BAD_VALUE,
          point,
          Message.of("points.fixed_lacks", Argument.point(points.get(point).id())));
    }
  }

  /** A known position is one group, and a known height another. */
  void addPriorsTo(NetworkBuilder builder) {
    priors.stream()
        .collect(
            Collectors.groupingBy(
                o -> List.of(o.station(), o.kind().usesPlane()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .forEach(values -> builder.add(new ObservationGroup(values, List.of())));
  }

  public List<Point> points() {
    return points;
  }

  public Layer layer() {
    return table.layer();
  }

  public MapFrame frame() {
    return frame;
  }

  /** The given position in the layer's coordinates, or null. */
  public @Nullable Coordinate given(int point) {
    return positions.of[point];
  }

  /** The layer's columns other than name, role and coordinates. */
  public List<Column> otherColumns() {
    return others;
  }

  /**
   * The known coordinates of weighted points, by the index of their {@link Parameters parameter}.
   */
  public Map<Integer, Observation> priors() {
    return priors.stream()
        .collect(
            Collectors.toMap(o -> Parameters.coordinate(o.station(), o.kind().axis()), o -> o));
  }

  /** Metres per unit of distances and heights. */
  public double lengthUnit() {
    return lengthUnit;
  }
}
