package org.surveynet.internal.cells;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the heading of a field book's column can say that it holds. */
enum Quantity {
  DIRECTION(
      "direction",
      Family.HORIZONTAL,
      "hcr horizontal_circle hz_circle circle horizontal_direction richtung horizontalrichtung"
          + " hz_richtung 水平度盘 水平盘 平盘"),
  /** An angle beside a backsight, and a reading of the circle without one. */
  HORIZONTAL_ANGLE(
      "angle",
      Family.HORIZONTAL,
      "ha hza h_angle hz_angle hor_angle horz_angle horiz_angle horizontal_angle horizontalwinkel"
          + " hz_winkel 水平角"),
  /** Clockwise from the backsight, and so on the left of the route. */
  ANGLE(
      "angle",
      Family.HORIZONTAL,
      "left_angle angle_right angle_to_the_right ar winkel brechungswinkel 左角 观测角 转折角"),
  /** Clockwise from the foresight. */
  RIGHT_ANGLE("angle", Family.HORIZONTAL, "right_angle angle_left angle_to_the_left 右角"),
  AZIMUTH("azimuth", Family.HORIZONTAL, "azimut richtungswinkel"),
  ZENITH(
      "zenith", Family.VERTICAL, "za ze zen vz zenith_distance zenit zenitwinkel zenitdistanz 天顶"),
  /** Counted from the zenith or from the horizon, as its values show. */
  VERTICAL_CIRCLE(
      "zenith",
      Family.VERTICAL,
      "v va vcr v_angle vert_angle vertical_circle vertikalwinkel v_winkel 竖盘 竖直度盘 垂直度盘"),
  VERTICAL("vertical", Family.VERTICAL, "höhenwinkel 竖角"),
  SLOPE(
      "slope",
      Family.LENGTH,
      "s_dist slope_dist slant_distance schrägdistanz schrägstrecke schrägentfernung"
          + " schraegdistanz schraegstrecke 倾斜距离"),
  /** A slope distance or a standard deviation, as its values and its company show. */
  SD("slope", Family.LENGTH, "sd"),
  DISTANCE(
      "distance",
      Family.LENGTH,
      "h_dist hz_dist hor_dist horz_dist horiz_dist horiz_distance horizontal_dist"
          + " horizontal_distance strecke distanz entfernung horizontalstrecke horizontaldistanz"
          + " 水平距"),
  DH(
      "dh",
      Family.RISE,
      "δh delta_h height_diff elev_diff elevation_difference höhenunterschied hoehenunterschied"
          + " höhendifferenz dh_forward forward_dh dh_hin höhenunterschied_hin 往测高差"),
  /** Levelled from the target back to the station. */
  RETURN_DH("dh", Family.RISE, "dh_return return_dh dh_back dh_rück höhenunterschied_rück 返测高差"),
  /** Of a levelled section. */
  LENGTH("distance", Family.LENGTH, "length section_length länge weglänge 长度 路线长度 测段长度");

  /** Quantities that can stand in for each other, and how a heading betrays one. */
  enum Family {
    VERTICAL("zenit|vert(?!ex)|天顶|竖|垂直"),
    RISE(
        "^dh|heightdif|elevdif|^rise|^fall|^vd$|unterschied|高差|[前后]视读数|[前后]尺|^(bs|fs|backsight|foresight)read"),
    HORIZONTAL("angle|direction|azim|bearing|deflect|horiz|^hz|winkel|richtung|角|方向|度盘"),
    LENGTH("dist(?!rict)|slope|^[hs]d\\d|strecke|entfernung|距|边长");

    private final Pattern signs;

    Family(String signs) {
      this.signs = Pattern.compile(signs);
    }

    static Optional<Family> suggestedBy(String word) {
      return Arrays.stream(values()).filter(f -> f.signs.matcher(word).find()).findFirst();
    }
  }

  private static final Map<String, Quantity> BY_WORD = new HashMap<>();

  static {
    for (Quantity q : List.of(DIRECTION, ANGLE, AZIMUTH, ZENITH, VERTICAL, SLOPE, DISTANCE, DH)) {
      Vocabulary.KIND_WORDS.forEach(
          (word, kind) -> {
            if (kind.equals(q.kind)) {
              BY_WORD.put(word, q);
            }
          });
    }
    for (Quantity q : values()) {
      Arrays.stream(q.words.split(" ", -1)).forEach(w -> BY_WORD.put(Vocabulary.plain(w), q));
    }
  }

  final String kind;
  final Family family;
  private final String words;

  Quantity(String kind, Family family, String words) {
    this.kind = kind;
    this.family = family;
    this.words = words;
  }

  static Optional<Quantity> named(String plainWord) {
    return Optional.ofNullable(BY_WORD.get(plainWord));
  }

  boolean angular() {
    return family == Family.HORIZONTAL || family == Family.VERTICAL;
  }

  /** Whether it runs against the sense of its kind. */
  boolean isReversed() {
    return this == RIGHT_ANGLE || this == RETURN_DH;
  }

  boolean needsBacksight() {
    return kind.equals("angle");
  }

  boolean needsHeights() {
    return family == Family.VERTICAL || kind.equals("slope");
  }
}
