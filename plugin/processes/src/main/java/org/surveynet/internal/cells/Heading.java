package org.surveynet.internal.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A column's heading, taken apart: "Hz FL (gon)" is the word hz, on face 1, in gon.
 *
 * @param word only letters and digits; a word of the vocabulary wherever one is found
 * @param face 1 or 2; 0 if it names none
 */
public record Heading(String word, Unit unit, int face) {
  private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\p{N}]+|[°'\"]");
  private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^)\\]]*)[)\\]]");
  private static final Pattern SYMBOL = Pattern.compile("(?<=\\p{IsHan})[a-zα-ωδ]{1,2}$");
  private static final Set<String> FACE_ONE = Set.of("fl", "f1", "i", "l", "left", "左");
  private static final Set<String> FACE_TWO = Set.of("fr", "f2", "ii", "r", "right", "右");

  /** Spellings in several words, each with the one word for it. */
  private static final List<Map.Entry<Pattern, String>> PHRASES =
      List.of(
          phrase("[′’‘]", "'"),
          phrase("[″”“]|''", "\""),
          phrase("[º˚]", "°"),
          phrase("∆", "δ"),
          phrase("[%‰]", " percent "),
          phrase("(?<=\\p{IsHan})(mm|cm|km|m|ft|gon)\\b", " $1"),
          phrase("°\\W*'\\W*\"|度\\W*分\\W*秒|\\bd+\\W*m+\\W*s+\\b|\\bdeg\\W*min\\W*sec\\b", " dms "),
          phrase("\\bus\\W*(survey )?f(ee|oo)?t\\b|\\bft\\W*us\\b|\\bsft\\b", " usft "),
          phrase("\\bdec(imal|\\.)? deg(rees)?\\b", " deg "),
          phrase(
              "盘左|正镜|\\bdirect\\b|(?<![a-z])(face|lage)[ _]?(left|l|1|i)\\b|\\bleft face\\b",
              " fl "),
          phrase(
              "盘右|倒镜|\\breversed?\\b|(?<![a-z])(face|lage)[ _]?(right|r|2|ii)\\b|\\bright face\\b",
              " fr "),
          phrase("(观测角|转折角|水平角|角度)\\W*(?=[左右]角)|(观测|转折)角\\W*([左右])(?!角)", "$3"),
          phrase("^([左右])(?=\\))", "$1角"));

  /** Words that add nothing, each with the words beside which that is so. */
  private static final List<Map.Entry<Pattern, Predicate<String>>> FILLERS =
      List.of(
          filler(
              "observed|obs|measured|readings?|values?|gemessene?|ablesung|观测值|观测|实测|读数|值",
              word -> Quantity.named(word).isPresent()),
          filler(
              "angles?|winkel|角度",
              word -> Quantity.named(word).filter(Quantity::angular).isPresent()),
          filler(
              "distances?|距离",
              word ->
                  Quantity.named(word).filter(q -> q.family == Quantity.Family.LENGTH).isPresent()),
          filler(
              "point|name|number|no|id|punkt|nummer|nr|点号|点名|名称|号|名",
              word -> Vocabulary.spellsAny(word, Vocabulary.NAME_FIELDS)),
          filler(
              "coordinates?|coords?|koordinaten?|坐标",
              word -> Vocabulary.spellsAny(word, List.of("east", "north", "x", "y", "height"))));

  private static Map.Entry<Pattern, String> phrase(String pattern, String word) {
    return Map.entry(Pattern.compile(pattern), word);
  }

  private static Map.Entry<Pattern, Predicate<String>> filler(
      String words, Predicate<String> beside) {
    return Map.entry(Pattern.compile("^(" + words + ")|(" + words + ")$"), beside);
  }

  public static Heading of(String name) {
    String whole = Vocabulary.plain(name);
    if (isWord(whole) && name.chars().allMatch(c -> c == '_' || Character.isLetterOrDigit(c))) {
      return new Heading(whole, Unit.NONE, 0);
    }
    String text = Numerals.narrow(name).toLowerCase(Locale.ROOT);
    for (Map.Entry<Pattern, String> phrase : PHRASES) {
      text = phrase.getKey().matcher(text).replaceAll(phrase.getValue());
    }
    Heading heading = ofTokens(text);
    return heading.isKnown()
        ? heading
        : Optional.of(ofTokens(BRACKETS.matcher(text).replaceAll(Heading::withoutSymbol)))
            .filter(Heading::isKnown)
            .orElse(heading);
  }

  /** Brackets may repeat the heading as a symbol, as in "Slope distance (SD)". */
  private static String withoutSymbol(MatchResult brackets) {
    String inside = brackets.group(1).strip();
    boolean symbol = inside.matches("[a-zα-ω]") || (inside.matches("[a-z]{2}") && isWord(inside));
    return symbol && !qualifies(inside) ? " " : Matcher.quoteReplacement(brackets.group());
  }

  private static boolean qualifies(String token) {
    return Unit.named(token) != Unit.NONE || FACE_ONE.contains(token) || FACE_TWO.contains(token);
  }

  /** Takes off a unit and a face until a known word is left. */
  private static Heading ofTokens(String text) {
    List<String> tokens =
        new ArrayList<>(TOKEN.matcher(text).results().map(MatchResult::group).toList());
    Unit unit = Unit.NONE;
    int face = 0;
    for (int i = tokens.size() - 1; i >= 0 && known(tokens).isEmpty(); i--) {
      String token = tokens.get(i);
      if (unit == Unit.NONE && Unit.named(token) != Unit.NONE) {
        unit = Unit.named(tokens.remove(i));
      } else if (face == 0 && (FACE_ONE.contains(token) || FACE_TWO.contains(token))) {
        face = FACE_ONE.contains(tokens.remove(i)) ? 1 : 2;
      }
    }
    String word = known(tokens).orElse(Vocabulary.plain(String.join("", tokens)));
    // After a height or a length of a section, i and l are its symbol.
    return new Heading(
        word, unit, Vocabulary.spellsAny(word, List.of("hi", "ht", "length_km")) ? 0 : face);
  }

  /** A heading in two rows has its words the other way round: "Distance" over "Slope". */
  private static Optional<String> known(List<String> tokens) {
    String word = String.join("", tokens);
    String turned = tokens.size() == 2 ? tokens.get(1) + tokens.get(0) : word;
    boolean qualified = tokens.size() > 1 && qualifies(tokens.get(tokens.size() - 1));
    return Stream.of(word, turned, qualified ? word : SYMBOL.matcher(word).replaceFirst(""))
        .filter(Heading::isWord)
        .findFirst()
        .or(
            () ->
                FILLERS.stream()
                    .flatMap(
                        filler ->
                            Stream.of(
                                    filler.getKey().matcher(word).replaceFirst(""),
                                    filler.getKey().matcher(word).replaceAll(""))
                                .filter(filler.getValue()))
                    .findFirst());
  }

  private static boolean isWord(String word) {
    return Vocabulary.isField(word) || Quantity.named(word).isPresent();
  }

  /** Whether it names one of our fields, a measurement or a face. */
  public boolean isKnown() {
    return isWord(word) || isFaceAlone();
  }

  /** Whether it only adds a unit or a face to the heading above it. */
  public boolean isQualifier() {
    return word.isEmpty() && (unit != Unit.NONE || face != 0);
  }

  /** Whether it names a face of the telescope. */
  public boolean hasFace() {
    return face != 0;
  }

  /** Whether its cells are names of points, or kinds, so that no row of data lacks them all. */
  public boolean names() {
    return is("kind") || Vocabulary.spellsAny(word, Vocabulary.NAME_FIELDS);
  }

  /** Whether it is a spelling of this field. */
  public boolean is(String field) {
    return Vocabulary.spellings(field).contains(word);
  }

  /** Whether its cells can be angles. */
  public boolean holdsAngles() {
    return isFaceAlone() || is("value") || quantity().filter(Quantity::angular).isPresent();
  }

  boolean isFaceAlone() {
    return face != 0 && (word.isEmpty() || is("value"));
  }

  Optional<Quantity> quantity() {
    return Quantity.named(word);
  }
}
