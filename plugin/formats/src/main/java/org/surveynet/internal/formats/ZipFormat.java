package org.surveynet.internal.formats;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.dataset.Dataset;
import org.surveynet.internal.dataset.InputFormat;
import org.surveynet.internal.file.FileFaults;
import org.surveynet.internal.file.FileHead;
import org.surveynet.internal.file.FileNames;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.table.SizeLimit;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;

/**
 * A zip of tables. It is unpacked into one flat temporary folder, so that no entry's path can lead
 * elsewhere.
 */
final class ZipFormat implements InputFormat {
  private static final SizeLimit ENTRIES = new SizeLimit(10_000, "size.entries");
  private static final SizeLimit UNPACKED = new SizeLimit(8_000_000_000L, "size.unpacked");
  private static final SizeLimit LEVELS = new SizeLimit(8, "size.folder_levels");

  @Override
  public List<String> endings() {
    return List.of("zip");
  }

  /** Office documents are zips too, with a list of their parts. */
  @Override
  public boolean recognises(FileHead head) {
    List<String> entries = head.zipEntries();
    return !entries.isEmpty() && !entries.contains("[Content_Types].xml");
  }

  @Override
  public Dataset read(Path file, Source source) {
    return Dataset.of(file, FolderReader.layers(unpack(file, source), source));
  }

  private static Path unpack(Path file, Source source) {
    String name = FileNames.name(file);
    source.note(file);
    try (ZipFile zip = open(file)) {
      ENTRIES.check(name, zip.size());
      UNPACKED.check(name, zip.stream().mapToLong(ZipEntry::getSize).sum());
      Path folder = Files.createTempDirectory("surveynet");
      folder.toFile().deleteOnExit();
      for (ZipEntry entry :
          zip.stream()
              .filter(e -> !e.isDirectory() && !e.getName().startsWith("__MACOSX"))
              .toList()) {
        String[] parts = entry.getName().split("[/\\\\:]", -1);
        LEVELS.check(name, parts.length - 1L);
        if (parts[parts.length - 1].matches("[^.].*\\.\\w+")) {
          copy(zip, entry, folder.resolve(parts[parts.length - 1]), name);
        }
      }
      return folder;
    } catch (IOException | IllegalArgumentException e) {
      throw FileFaults.damaged(name, Message.of("file.kind_zip"));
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
      throw Refusal.of(Problem.AMBIGUOUS, "file.twice_in_zip", name, FileNames.name(target));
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
