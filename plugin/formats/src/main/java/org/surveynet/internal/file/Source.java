package org.surveynet.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.table.SizeLimit;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/** Reads the bytes and text of input files, within limits, and remembers which files were read. */
public final class Source {
  /** Java's arrays end here; a million points with their observations take a fifth of it. */
  private static final SizeLimit BYTES = new SizeLimit(2_000_000_000, "size.bytes");

  private final @Nullable Charset chosen;
  private String crs;
  private String lengthUnit = "";
  private final Progress progress;
  private final Set<Path> read = new LinkedHashSet<>();

  /** The encoding, which may be empty, applies to text that is not Unicode. */
  public Source(String encoding, Progress progress) {
    this(encoding, "", progress);
  }

  /** With the code of the coordinate system that the user has named, which may be empty. */
  public Source(String encoding, String crs, Progress progress) {
    this.crs = crs;
    this.progress = progress;
    chosen =
        encoding.isEmpty()
            ? null
            : Encodings.named(encoding)
                .orElseThrow(
                    () -> Refusal.of(Problem.BAD_OPTION, "file.unknown_encoding", encoding));
  }

  public Progress progress() {
    return progress;
  }

  /** Takes this system for the files that are read from here on, unless the user has named one. */
  public void assumeCrs(String code) {
    crs = crs.isEmpty() ? code : crs;
  }

  /** The unit that the user has named for lengths and heights; may be empty. */
  public String lengthUnit() {
    return lengthUnit;
  }

  public void setLengthUnit(String unit) {
    lengthUnit = unit;
  }

  /** The user's coordinate system, for a format that must convert into it; may be empty. */
  public String crs() {
    return crs;
  }

  /** The files read so far, which no output may replace. */
  public Set<Path> files() {
    return read;
  }

  /** For a file that is read by other means. */
  public void note(Path file) {
    read.add(file);
  }

  public byte[] bytes(Path file) {
    note(file);
    try (InputStream in = Files.newInputStream(file)) {
      long size = Files.size(file);
      BYTES.check(FileNames.name(file), size);
      byte[] bytes = new byte[(int) size];
      if (in.readNBytes(bytes, 0, bytes.length) < size || in.read() >= 0) {
        throw FileFaults.damaged(FileNames.name(file), Message.of("file.kind_plain"));
      }
      return bytes;
    } catch (IOException e) {
      throw FileFaults.unreadable(file, e);
    }
  }

  public String text(Path file) {
    return text(FileNames.name(file), bytes(file), Optional.empty());
  }

  /**
   * Without byte-order mark or DOS end mark. A declared encoding counts unless a mark says
   * otherwise.
   */
  public String text(String name, byte[] bytes, Optional<Charset> declared) {
    Charset charset =
        Encodings.unicodeMark(bytes).or(() -> declared).orElseGet(() -> detect(name, bytes));
    String text = new String(bytes, charset);
    if (text.indexOf('\0') >= 0
        || (text.indexOf('\uFFFD') >= 0 && !Encodings.decodes(bytes, charset))) {
      throw FileFaults.damaged(name, Message.of("file.kind_text", charset.name()));
    }
    return text.substring(
        text.startsWith("\uFEFF") ? 1 : 0, text.length() - (text.endsWith("\u001A") ? 1 : 0));
  }

  /** UTF-8 if it is valid; else the user's choice; else a guess. */
  public Charset detect(String name, byte[] bytes) {
    return Encodings.decodes(bytes, UTF_8)
        ? UTF_8
        : chosen != null ? chosen : Encodings.guess(name, bytes, progress);
  }
}
