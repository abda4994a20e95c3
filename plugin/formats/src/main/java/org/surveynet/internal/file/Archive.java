package org.surveynet.internal.file;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.table.LayerBuilder;
import org.surveynet.internal.text.Refusal;

/** Unpacks a zip into one flat temporary folder, so that no entry's path can lead elsewhere. */
final class Archive {
  private static final long MOST_BYTES = 8_000_000_000L;

  private Archive() {}

  static Path unpack(Path file, Source source, int deepest, int mostEntries) {
    String name = Source.name(file);
    source.note(file);
    try (ZipFile zip = open(file)) {
      LayerBuilder.requireAtMost(name, zip.size(), mostEntries, "entries");
      LayerBuilder.requireAtMost(
          name, zip.stream().mapToLong(ZipEntry::getSize).sum(), MOST_BYTES, "bytes when unpacked");
      Path folder = Files.createTempDirectory("surveynet");
      folder.toFile().deleteOnExit();
      for (ZipEntry entry :
          zip.stream()
              .filter(e -> !e.isDirectory() && !e.getName().startsWith("__MACOSX"))
              .toList()) {
        String[] parts = entry.getName().split("[/\\\\:]", -1);
        LayerBuilder.requireAtMost(name, parts.length - 1, deepest, "levels of folders");
        if (parts[parts.length - 1].matches("[^.].*\\.\\w+")) {
          copy(zip, entry, folder.resolve(parts[parts.length - 1]), name);
        }
      }
      return folder;
    } catch (IOException | IllegalArgumentException e) {
      throw Source.damaged(name, "a zip file");
    }
  }

  private static ZipFile open(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile());
    } catch (ZipException e) {
      return new ZipFile(file.toFile(), Charset.forName("GB18030"));
    }
  }

  private static void copy(ZipFile zip, ZipEntry entry, Path target, String name)
      throws IOException {
    if (Files.exists(target)) {
      throw new Refusal(
          Problem.AMBIGUOUS,
          name + " holds " + Source.name(target) + " twice. Unpack it and name the folder to use.");
    }
    target.toFile().deleteOnExit();
    try (CheckedInputStream in =
        new CheckedInputStream(
            BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setMaxCount(entry.getSize())
                .get(),
            new CRC32())) {
      Files.copy(in, target);
      if (in.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException("checksum");
      }
    }
  }
}
