package org.surveynet.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/** The beginning of a file, by which its format is recognised. */
public final class FileHead {
  private static final int BYTES = 1 << 16;
  private static final int LINES = 200;

  private final Path file;
  private final byte[] bytes;
  private @Nullable String text;

  private FileHead(Path file, byte[] bytes) {
    this.file = file;
    this.bytes = bytes;
  }

  public static FileHead of(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw FileFaults.damaged(FileNames.name(file), Message.of("file.kind_plain"));
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new FileHead(file, in.readNBytes(BYTES));
    } catch (IOException e) {
      throw FileFaults.unreadable(file, e);
    }
  }

  public ByteBuffer bytes() {
    return ByteBuffer.wrap(bytes).asReadOnlyBuffer();
  }

  /** Each character of the signature stands for one byte. */
  public boolean startsWith(String signature) {
    return new String(bytes, 0, Math.min(bytes.length, signature.length()), ISO_8859_1)
        .equals(signature);
  }

  /** Whether it is an SQLite database, as every GeoPackage is. */
  public boolean isDatabase() {
    return startsWith("SQLite format 3\0");
  }

  /** The names in a zip; empty if the file is none, or is damaged. */
  public List<String> zipEntries() {
    if (!startsWith("PK")) {
      return List.of();
    }
    try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
      return zip.stream().map(ZipEntry::getName).toList();
    } catch (IOException | IllegalArgumentException e) {
      return List.of();
    }
  }

  /** In the likeliest encoding, up to the last whole line; empty if the file is not text. */
  public String text() {
    if (text == null) {
      int end = bytes.length;
      while (bytes.length == BYTES && end > 0 && bytes[end - 1] != '\n' && bytes[end - 1] != '\r') {
        end--;
      }
      byte[] whole = end == 0 ? bytes : Arrays.copyOf(bytes, end);
      Charset charset =
          Encodings.unicodeMark(whole)
              .orElseGet(
                  () ->
                      Encodings.decodes(whole, UTF_8)
                          ? UTF_8
                          : Encodings.guess("", whole, Progress.NONE));
      String decoded = new String(whole, charset);
      text = decoded.indexOf('\0') >= 0 ? "" : decoded.replace("\uFEFF", "").replace("\u001A", "");
    }
    return text;
  }

  /** The first lines that are not blank, stripped. */
  public List<String> lines() {
    return text().lines().map(String::strip).filter(line -> !line.isEmpty()).limit(LINES).toList();
  }

  /** Whether more than half of the lines have this form, so that a damaged one does not decide. */
  public static boolean mostly(List<String> lines, String form) {
    return 2 * lines.stream().filter(Pattern.compile(form).asMatchPredicate()).count()
        > lines.size();
  }
}
