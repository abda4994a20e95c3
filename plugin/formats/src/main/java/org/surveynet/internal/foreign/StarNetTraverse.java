package org.surveynet.internal.foreign;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.text.AngleUnit;

/** STAR*NET's traverse. A T line holds the angle and distance to the station of the next line. */
final class StarNetTraverse {
  private static final Pattern BEARING =
      Pattern.compile("(?i)[NS][\\d.]+([-.][\\d.]+)+[EW]|\\d+-\\d+-[\\d.]+");

  private final StarNetSights sights;
  private boolean open;

  /** The point behind the waiting station; empty where a bearing stands in its place. */
  private String behind = "";

  private double bearing;
  private String station = "";
  private @Nullable Waiting waiting;

  /** A T line, with the options that stood when it was met. */
  private record Waiting(StarNetLine line, StarNetOptions options) {}

  StarNetTraverse(StarNetSights sights) {
    this.sights = sights;
  }

  void begin(StarNetLine line, StarNetOptions options) {
    requireEnded();
    open = true;
    behind = "";
    bearing = 0;
    if (isBearing(line, options.layout)) {
      bearing = options.layout.angle(line.next(), line).amount();
    } else if (!options.mapMode || !line.words().isEmpty()) {
      behind = options.layout.name(line);
    }
  }

  /** In gon a bearing is told from a name by its decimals. */
  private static boolean isBearing(StarNetLine line, StarNetLayout layout) {
    String word = line.words().isEmpty() ? "" : line.words().getFirst();
    return BEARING.matcher(word).matches()
        || (layout.angleUnit() == AngleUnit.GON && word.matches("\\d{1,3}\\.\\d{3,}"));
  }

  /** A T or TE line. */
  void next(StarNetLine line, StarNetOptions options) {
    if (!open || line.words().isEmpty()) {
      throw line.error("starnet.no_traverse_start");
    }
    String here = options.layout.name(line);
    if (waiting != null) {
      leg(waiting.line(), waiting.options(), here);
      behind = station;
    }
    station = here;
    open = line.code().equals("T");
    waiting = open ? new Waiting(line, new StarNetOptions(options)) : null;
    if (!open && line.words().size() > 1) {
      close(line, options);
    }
    if (!open) {
      line.requireEnd();
    }
  }

  private void leg(StarNetLine line, StarNetOptions options, String target) {
    boolean angle = !options.mapMode && !behind.isEmpty();
    double from = options.mapMode ? 0 : bearing;
    sights.read(
        line,
        options,
        angle
            ? new StarNetSights.Ends(station, behind, target)
            : new StarNetSights.Ends(station, "", target, 0, turned -> from + turned),
        StarNetSights.after(angle ? Kinds.ANGLE : Kinds.AZIMUTH, options.layout));
  }

  /**
   * The closing angle turns to a point, or to a bearing, which gives the azimuth of the last leg.
   */
  private void close(StarNetLine line, StarNetOptions options) {
    if (behind.isEmpty()) {
      throw line.error("starnet.no_traverse_start");
    }
    String angle = line.next();
    boolean toBearing = isBearing(line, options.layout);
    double ahead = toBearing ? options.layout.angle(line.next(), line).amount() : 0;
    StarNetSights.Ends ends =
        toBearing
            ? new StarNetSights.Ends(station, "", behind, 0, turned -> ahead - turned)
            : new StarNetSights.Ends(station, behind, options.layout.name(line));
    line.words().push(angle);
    sights.read(line, options, ends, List.of(toBearing ? Kinds.AZIMUTH : Kinds.ANGLE));
  }

  void requireEnded() {
    if (waiting != null) {
      throw waiting.line().error("starnet.no_traverse_end");
    }
  }
}
