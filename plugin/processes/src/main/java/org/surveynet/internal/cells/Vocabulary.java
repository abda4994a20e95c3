package org.surveynet.internal.cells;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.surveynet.internal.network.Kinds;

/** The names that people give to fields and keywords, English, Chinese and German. */
public final class Vocabulary {
  private static final String FIELDS =
      """
      id: name point point_id point_name pt pt_id point_no no number pid 点号 点名 点 编号 名称 punkt punktnummer punktnr pktnr pkt nr
      role: point_role 点类型 类型 性质 点性质 角色
      known: fixed is_fixed 已知 已知点 是否已知
      east: easting e 东 东坐标 rechtswert ostwert ost
      north: northing n 北 北坐标 hochwert nordwert nord
      x: x坐标 坐标x
      y: y坐标 坐标y
      lon: longitude long lng 经度
      lat: latitude 纬度
      height: h z elevation elev 高程 标高 höhe hoehe reduced_level rl hgt ortho_ht ortho_h ortho_hgt ortho_height ortho_elev orthometric_ht orthometric_height normal_height höhe_nhn nhn_höhe normalhöhe 正常高 正高 水准高程
      h_role: height_role 高程类型
      from_id: from start 起点 起点号
      to_id: to end 终点 终点号
      measure: 观测内容
      sd_dir: sd_direction 方向中误差 sd_hz
      sd_angle: 测角中误差
      sd_az: sd_azimuth 方位角中误差
      sd_dist: sd_distance 测距中误差
      cost: 费用
      required: 必测
      kind: type obs_type 类型 观测类型 类别
      station: from at from_id stn 测站 测站点 起点 sta occupied occupied_point 站点 设站点 standpunkt von
      target: to to_id foresight fs 照准点 目标 目标点 前视 前视点 终点 tgt sighted 照准目标 觇点 ziel zielpunkt vorblick nach
      backsight: bs back 后视 后视点 rückblick
      value: val observed obs reading 观测值 值 读数
      sd: stdev std sigma std_dev stddev 中误差 标准差
      setup: set 测组 方向组
      enabled: use active 启用 使用
      hi: inst_h instrument_height from_dh 仪器高 ih inst_ht inst_height instr_height instrument_ht height_of_instrument 仪高 测站高 instrumentenhöhe instrumentenhoehe
      ht: target_h target_height to_dh 目标高 棱镜高 觇标高 th hr rh target_ht tgt_ht rod_ht rod_height prism_ht prism_height reflector_height pole_height height_of_target height_of_rod height_of_reflector 镜高 觇高 杆高 zielhöhe zielhoehe reflektorhöhe prismenhöhe tafelhöhe
      length_km: km 测段长 路线长
      n_setups: setups 测站数
      rounds: 测回数
      round: 测回 测回号 测回序号 satz
      face: 盘位 竖盘位置 度盘位置 fernrohrlage lage
      dx: de
      dy: dn
      dz: du
      sd_zenith: sd_v sd_za
      sd_slope: sd_sd
      sd_dh: 高差中误差
      """;
  private static final String KINDS =
      """
      direction: dir directions hz 方向 方向值 水平方向
      angle: ang angles 角 角度 水平角 夹角
      distance: dist distances hd 边长 距离 平距 水平距离
      azimuth: az bearing 方位 方位角
      dh: levelling leveling level height_difference 高差 水准
      slope: slope_distance s_distance 斜距
      zenith: zenith_angle z_angle 天顶距 天顶角
      vertical: vertical_angle elevation_angle 竖直角 垂直角 高度角
      vector: gnss vec 基线向量
      none: 无
      """;
  private static final String ROLES =
      """
      fixed: fix known control 已知 已知点 固定 固定点 起算 起算点
      new: unknown adjust adj 待定 待定点 未知 未知点 新点
      datum: constrained 基准 基准点 拟稳 拟稳点
      weighted: 加权 带权
      """;
  private static final String TRUTH =
      """
      true: t yes y 1 on x 是 真 已知
      false: f no n 0 off 否 假 待定 未知
      """;

  /** The fields that hold names of points. */
  static final List<String> NAME_FIELDS =
      List.of("id", "station", "target", "backsight", "from_id", "to_id");

  private static final Map<String, List<String>> FIELD_NAMES = parse(FIELDS);
  private static final Set<String> FIELD_WORDS = inverse(FIELDS).keySet();
  public static final Map<String, String> KIND_WORDS = kindWords();
  public static final Map<String, String> ROLE_WORDS = inverse(ROLES);
  static final Map<String, String> TRUTH_WORDS = inverse(TRUTH);

  private Vocabulary() {}

  private static Map<String, List<String>> parse(String table) {
    Map<String, List<String>> names = new LinkedHashMap<>();
    table
        .lines()
        .forEach(
            line ->
                names.put(
                    line.substring(0, line.indexOf(':')),
                    Arrays.stream(line.split(" ", -1)).map(Vocabulary::plain).toList()));
    return names;
  }

  /** A kind is known by its own name without being listed here. */
  private static Map<String, String> kindWords() {
    Map<String, String> words = inverse(KINDS);
    Kinds.MEASURED.forEach(kind -> words.put(plain(kind.name()), kind.name()));
    return words;
  }

  private static Map<String, String> inverse(String table) {
    Map<String, String> meaning = new HashMap<>();
    parse(table).forEach((word, spellings) -> spellings.forEach(s -> meaning.put(s, word)));
    return meaning;
  }

  /** Only the letters and digits, in lower case and half width. */
  public static String plain(String text) {
    StringBuilder kept = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      char narrow = c > 0xFF00 && c < 0xFF5F ? (char) (c - 0xFEE0) : c;
      if (Character.isLetterOrDigit(narrow)) {
        kept.append(Character.toLowerCase(narrow));
      }
    }
    return kept.toString();
  }

  /** The spellings of a field, best first. */
  static List<String> spellings(String field) {
    return FIELD_NAMES.getOrDefault(field, List.of(plain(field)));
  }

  /** Whether a plain word is a spelling of any field. */
  static boolean isField(String word) {
    return FIELD_WORDS.contains(word)
        || word.equals("first")
        || word.equals("second")
        || word.equals("key");
  }

  static boolean spellsAny(String word, List<String> fields) {
    return fields.stream().anyMatch(field -> spellings(field).contains(word));
  }
}
