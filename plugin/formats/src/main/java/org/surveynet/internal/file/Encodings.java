package org.surveynet.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/** Tells the encoding of text from its name, its byte-order mark or its bytes. */
public final class Encodings {
  private static final Charset CHINESE = Charset.forName("GB18030");
  private static final Charset WESTERN = Charset.forName("windows-1252");

  private Encodings() {}

  /** Also by the bare number of a code page, as in .cpg files. */
  public static Optional<Charset> named(String name) {
    String tidy = name.strip().toLowerCase(Locale.ROOT).replaceFirst("^(ansi |cp-?)(?=\\d)", "");
    String known =
        tidy.equals("65001")
            ? "utf-8"
            : tidy.matches("936|gbk|gb2312")
                ? CHINESE.name()
                : tidy.matches("8859-?\\d+")
                    ? "iso-8859-" + tidy.replaceFirst("8859-?", "")
                    : tidy.matches("\\d+") ? "cp" + tidy : tidy;
    try {
      return Optional.of(Charset.forName(known));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  static Optional<Charset> unicodeMark(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, 400), ISO_8859_1);
    long[] zeros = new long[2];
    IntStream.range(0, head.length()).filter(i -> head.charAt(i) == 0).forEach(i -> zeros[i % 2]++);
    if (head.startsWith("\u00FF\u00FE")
        || (zeros[1] > head.length() / 8 && zeros[0] < zeros[1] / 4)) {
      return Optional.of(
          head.startsWith("\u00FF\u00FE\0\0")
              ? Charset.forName("UTF-32LE")
              : StandardCharsets.UTF_16LE);
    }
    if (head.startsWith("\u00FE\u00FF")
        || (zeros[0] > head.length() / 8 && zeros[1] < zeros[0] / 4)) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    return head.startsWith("\u00EF\u00BB\u00BF") ? Optional.of(UTF_8) : Optional.empty();
  }

  /** Common Chinese characters are two high bytes; accented letters mostly stand alone. */
  private static boolean mostlyPairs(byte[] bytes) {
    int pairs = 0;
    int others = 0;
    for (int i = 0; i + 1 < bytes.length; i += bytes[i] < 0 ? 2 : 1) {
      pairs += bytes[i] < 0 && bytes[i + 1] < 0 ? 1 : 0;
      others += bytes[i] < 0 && bytes[i + 1] >= 0 ? 1 : 0;
    }
    return pairs > 2 * others;
  }

  static boolean decodes(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(1 << 14);
    while (in.hasRemaining()) {
      if (decoder.decode(in, out.clear(), true).isError()) {
        return false;
      }
    }
    return true;
  }

  /** GBK or Windows-1252, for text that is not Unicode; with a warning if unsure. */
  static Charset guess(String name, byte[] bytes, Progress progress) {
    boolean chinese = decodes(bytes, CHINESE) && mostlyPairs(bytes);
    String text = new String(bytes, chinese ? CHINESE : WESTERN);
    Matcher word =
        Pattern.compile("[^\\s,;\"\\x00]{0,12}[\\p{L}&&[^\\x00-\\xBF]][^\\s,;\"\\x00]{0,12}")
            .matcher(text);
    if (word.find() && !(chinese && Pattern.compile("点号|点名|测站|照准|方向|边长|已知").matcher(text).find())) {
      progress.warn(
          Message.of(
              "file.encoding_guessed", name, chinese ? "GBK" : WESTERN.name(), word.group()));
    }
    return chinese ? CHINESE : WESTERN;
  }
}
