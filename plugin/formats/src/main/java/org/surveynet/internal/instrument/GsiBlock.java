package org.surveynet.internal.instrument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.surveynet.internal.records.RecordedValue;
import org.surveynet.internal.records.SourceLine;

/** One line of GSI, cut into its words by their width, since a name may hold blanks. */
final class GsiBlock {
  static final String HEAD = "\\d\\d[\\d.]{2,4}[-+]";

  private static final Pattern START = Pattern.compile("\\*?(" + HEAD + ")");
  private static final Pattern END = Pattern.compile("\\s*$|\\s+(?=\\*?" + HEAD + ")");
  private static final Pattern UNSPACED = Pattern.compile("\\d\\d[\\d.]{4}[-+]");

  final SourceLine line;

  /** The pieces of the line that are no words, or repeat one. */
  final List<String> damaged = new ArrayList<>();

  private final Map<Integer, GsiWord> words = new LinkedHashMap<>();

  GsiBlock(String text, SourceLine line) {
    this.line = line;
    Matcher start = START.matcher(text);
    Matcher end = END.matcher(text);
    int at = text.length() - text.stripLeading().length();
    while (at < text.length()) {
      boolean headed = start.region(at, text.length()).lookingAt();
      int stop = headed ? dataEnd(text, start.end()) : -1;
      if (stop < 0) {
        stop = end.find(headed ? start.end() : at + 1) ? end.start() : text.length();
      }
      if (!headed || !add(start.group(1), text.substring(start.end(), stop))) {
        damaged.add(text.substring(at, stop));
      }
      at = end.region(stop, text.length()).lookingAt() ? end.end() : stop;
    }
  }

  /** Where data of 8 or 16 characters end, or -1 if neither width fits. */
  private static int dataEnd(String text, int from) {
    for (int stop = from + 8; stop <= Math.min(from + 16, text.length()); stop += 8) {
      boolean spaced = END.matcher(text).region(stop, text.length()).lookingAt();
      boolean unspaced =
          text.lastIndexOf(' ', stop) < from
              && UNSPACED.matcher(text).region(stop, text.length()).lookingAt();
      if ((spaced || unspaced) && !Character.isWhitespace(text.charAt(stop - 1))) {
        return START.matcher(text).region(from, stop).find() ? -1 : stop;
      }
    }
    return -1;
  }

  private boolean add(String signedHead, String data) {
    GsiWord word =
        new GsiWord(
            signedHead.substring(0, signedHead.length() - 1), signedHead.endsWith("-"), data, line);
    // Too long a text has swallowed a word that lost its head.
    if (data.length() > 16 && data.contains(" ")) {
      return false;
    }
    // Remarks may repeat; a second name or value means that two lines have run together.
    return words.putIfAbsent(word.index(), word) == null || word.index() / 10 == 7;
  }

  Collection<GsiWord> words() {
    return words.values();
  }

  Optional<GsiWord> word(int index) {
    return Optional.ofNullable(words.get(index));
  }

  /** Whether it has any of these words. */
  boolean has(int... indices) {
    return Arrays.stream(indices).anyMatch(words::containsKey);
  }

  /** Empty if the word is missing. */
  String text(int index) {
    return word(index).map(GsiWord::text).orElse("");
  }

  RecordedValue angle(int index) {
    return word(index).map(GsiWord::angle).orElse(RecordedValue.NONE);
  }

  /** Words 71 to 79. */
  String remark() {
    return IntStream.rangeClosed(71, 79)
        .mapToObj(this::text)
        .filter(text -> !text.isEmpty() && !text.equals("0"))
        .collect(Collectors.joining(" "));
  }

  void requireWhole() {
    if (!damaged.isEmpty()) {
      throw line.error("gsi.bad_word", damaged.get(0));
    }
  }
}
