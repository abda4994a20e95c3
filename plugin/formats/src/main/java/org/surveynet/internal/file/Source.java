package org.surveynet.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.table.LayerBuilder;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/** Reads the bytes and text of input files, within limits, and remembers which files were read. */
public final class Source {
  /** Java's arrays end here; a million points with their observations take a fifth of it. */
  private static final long MOST_BYTES = 2_000_000_000;

  private static final Charset CHINESE = Charset.forName("GB18030");
  private static final Charset WESTERN = Charset.forName("windows-1252");

  private final @Nullable Charset chosen;
  private final Progress progress;
  private final Set<Path> read = new LinkedHashSet<>();

  /** The encoding, which may be empty, applies to text that is not Unicode. */
  public Source(String encoding, Progress progress) {
    this.progress = progress;
    chosen =
        encoding.isEmpty()
            ? null
            : charset(encoding)
                .orElseThrow(
                    () ->
                        new Refusal(
                            Problem.BAD_OPTION,
                            "--encoding must be a name such as GBK or windows-1250, not '"
                                + encoding
                                + "'."));
  }

  /** Also by the bare number of a code page, as in .cpg files. */
  public static Optional<Charset> charset(String name) {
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

  public Progress progress() {
    return progress;
  }

  /** The files read so far, which no output may replace. */
  public Set<Path> files() {
    return read;
  }

  public static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** In lower case, without the dot. */
  public static String extension(Path file) {
    String name = name(file);
    return name.lastIndexOf('.') < 0
        ? ""
        : name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  static String stem(Path file) {
    return name(file).replaceFirst("\\.[^.]*$", "");
  }

  static Refusal damaged(String name, String kind) {
    return new Refusal(
        Problem.BAD_FILE,
        name + " is cut short, damaged, or not " + kind + ". Copy or export it again.");
  }

  static Refusal unreadable(Path file, IOException cause) {
    return new Refusal(
        Problem.BAD_FILE,
        file
            + (cause instanceof NoSuchFileException
                ? " does not exist. Check the path."
                : cause instanceof AccessDeniedException
                    ? " may not be read. Check its permissions."
                    : " cannot be read (" + cause.getMessage() + "). Copy it again."));
  }

  void note(Path file) {
    read.add(file);
  }

  public byte[] bytes(Path file) {
    note(file);
    try (InputStream in = Files.newInputStream(file)) {
      long size = Files.size(file);
      LayerBuilder.requireAtMost(name(file), size, MOST_BYTES, "bytes");
      byte[] bytes = new byte[(int) size];
      if (in.readNBytes(bytes, 0, bytes.length) < size || in.read() >= 0) {
        throw damaged(name(file), "a plain file");
      }
      return bytes;
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  public String text(Path file) {
    return text(name(file), bytes(file), Optional.empty());
  }

  /**
   * Without byte-order mark or DOS end mark. A declared encoding counts unless a mark says
   * otherwise.
   */
  public String text(String name, byte[] bytes, Optional<Charset> declared) {
    Charset charset = unicodeMark(bytes).or(() -> declared).orElseGet(() -> detect(name, bytes));
    String text = new String(bytes, charset);
    if (text.indexOf('\0') >= 0 || (text.indexOf('\uFFFD') >= 0 && !decodes(bytes, charset))) {
      throw damaged(name, "text in " + charset.name());
    }
    return text.substring(
        text.startsWith("\uFEFF") ? 1 : 0, text.length() - (text.endsWith("\u001A") ? 1 : 0));
  }

  private static Optional<Charset> unicodeMark(byte[] bytes) {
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

  /**
   * UTF-8 if it is valid; else the user's choice; else GBK or Windows-1252, with a warning if
   * unsure.
   */
  Charset detect(String name, byte[] bytes) {
    if (decodes(bytes, UTF_8)) {
      return UTF_8;
    }
    if (chosen != null) {
      return chosen;
    }
    boolean chinese = decodes(bytes, CHINESE) && mostlyPairs(bytes);
    String text = new String(bytes, chinese ? CHINESE : WESTERN);
    Matcher word =
        Pattern.compile("[^\\s,;\"\\x00]{0,12}[\\p{L}&&[^\\x00-\\xBF]][^\\s,;\"\\x00]{0,12}")
            .matcher(text);
    if (word.find() && !(chinese && Pattern.compile("点号|点名|测站|照准|方向|边长|已知").matcher(text).find())) {
      progress.warn(
          name
              + " does not say its encoding and was read as "
              + (chinese ? "GBK" : WESTERN.name())
              + ". If '"
              + word.group()
              + "' looks wrong, give --encoding or save it as UTF-8.");
    }
    return chinese ? CHINESE : WESTERN;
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

  private static boolean decodes(byte[] bytes, Charset charset) {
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
}
