package org.surveynet.internal.instrument;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.text.Argument;

/**
 * How one file spells its numbers. A firm's own format file bends every line alike, which tells it
 * from damage.
 */
final class GsiLayout {
  private static final double FOOT = 0.3048;
  private static final Set<Integer> NUMBERS =
      Set.of(21, 22, 25, 31, 32, 33, 81, 82, 83, 84, 85, 86, 87, 88, 331, 332, 333, 335, 336);

  private final SurveyRecords records;
  private final boolean fourthDecimal;

  GsiLayout(List<GsiBlock> blocks, SurveyRecords records) {
    this.records = records;
    List<GsiWord> numbers =
        blocks.stream()
            .flatMap(block -> block.words().stream())
            .filter(word -> NUMBERS.contains(word.index()) && !word.isEmpty())
            .toList();
    Set<GsiWord> misfits = misfits(numbers);
    for (GsiBlock block : blocks) {
      block.words().stream()
          .filter(misfits::contains)
          .forEach(word -> block.damaged.add(word.toString()));
    }
    fourthDecimal = hasTenfoldHeights(numbers);
    if (fourthDecimal) {
      records.warn("gsi.fourth_decimal");
    }
    if (numbers.stream().anyMatch(word -> word.unit() == '1' || word.unit() == '7')) {
      records.warn("station.feet");
    }
  }

  /** The numbers that have lost or gained a character. */
  private Set<GsiWord> misfits(List<GsiWord> numbers) {
    Set<GsiWord> misfits = new HashSet<>();
    Set<Integer> bent = new TreeSet<>();
    for (List<GsiWord> same :
        numbers.stream().collect(Collectors.groupingBy(GsiWord::index)).values()) {
      Map<Integer, Long> widths =
          same.stream()
              .collect(Collectors.groupingBy(w -> w.data().length(), Collectors.counting()));
      for (GsiWord word : same) {
        int width = word.data().length();
        long alike = widths.getOrDefault(width, 0L);
        if (word.data().contains(".")) {
          continue;
        }
        if (width != 8 && width != 16 && (alike < 2 || 2 * alike <= same.size())) {
          misfits.add(word);
        } else if ((width != 8 && width != 16) || word.head().length() < 6) {
          bent.add(word.index());
        }
      }
    }
    if (!bent.isEmpty()) {
      records.warn("gsi.bent", Argument.all(bent));
    }
    return misfits;
  }

  /**
   * Whether most instruments and targets would stand 10 to 30 m high, if unit 0 were millimetres.
   */
  private static boolean hasTenfoldHeights(List<GsiWord> numbers) {
    long[] heights =
        numbers.stream()
            .filter(w -> (w.index() == 87 || w.index() == 88) && w.unit() == '0')
            .filter(w -> w.data().matches("\\d{1,17}"))
            .mapToLong(w -> Long.parseLong(w.data()))
            .filter(digits -> digits > 0)
            .toArray();
    long tenfold = Arrays.stream(heights).filter(h -> h >= 10_000 && h <= 30_000).count();
    return tenfold > 1 && 2 * tenfold > heights.length;
  }

  /** Metres; NaN if the word is missing or holds dashes. */
  double length(GsiBlock block, int index) {
    GsiWord word = block.word(index).filter(w -> !w.isEmpty()).orElse(null);
    if (word == null) {
      return Double.NaN;
    }
    char unit = unit(block, word);
    return word.number(decimals(word, unit)).doubleValue()
        * (unit == '1' || unit == '7' ? FOOT : 1);
  }

  /** The metres of the last digit of a length that is there. */
  double step(GsiBlock block, int index) {
    GsiWord word = block.word(index).orElseThrow();
    return Math.pow(10, -word.number(decimals(word, unit(block, word))).scale());
  }

  /** Three words from this index on. */
  Position position(GsiBlock block, int east) {
    return new Position(length(block, east), length(block, east + 1), length(block, east + 2));
  }

  /** A word that is too short to have a unit takes that of the line's other lengths. */
  private static char unit(GsiBlock block, GsiWord word) {
    return word.head().length() == 6
        ? word.unit()
        : block.words().stream()
            .filter(w -> w.index() > 30 && NUMBERS.contains(w.index()) && w.unit() != '.')
            .map(GsiWord::unit)
            .findFirst()
            .orElse('.');
  }

  private int decimals(GsiWord word, char unit) {
    return switch (unit) {
      case '0' -> fourthDecimal ? 4 : 3;
      case '.', '1' -> 3;
      case '6', '7' -> 4;
      case '8' -> 5;
      default -> throw word.line().error("gsi.no_length_unit", word.toString());
    };
  }
}
