package org.surveynet.internal.file;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.text.Refusal;

/**
 * An output that appears whole or not at all. It is drafted under a hidden name beside its place,
 * and then renamed or merged into what is there. The next run clears the draft of a killed one.
 */
public final class SafeOutput implements AutoCloseable {
  private final Path target;
  private final Path draft;
  private final Thread cleaner = new Thread(this::discard);
  private boolean discarded;
  private @Nullable Writing merging;

  /** Work on the draft. */
  public interface Writing {
    void to(Path draft) throws IOException;
  }

  /** Refuses at once a target that exists without leave to replace it, or that has no folder. */
  public SafeOutput(Path path, boolean overwrite) {
    try {
      target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath().normalize();
      if (target.getParent() == null || !Files.isDirectory(target.getParent())) {
        throw refusal("write.no_folder", path);
      }
      if (Files.exists(target)
          && !(Files.isDirectory(target) && FileNames.entries(target).isEmpty())
          && !overwrite) {
        throw refusal("write.exists", path);
      }
      if (Files.exists(target) && !Files.isDirectory(target) && !Files.isRegularFile(target)) {
        throw refusal("write.not_plain", path);
      }
      draft =
          target.resolveSibling(
              draftPrefix()
                  + ProcessHandle.current().pid()
                  + "-"
                  + Long.toHexString(System.nanoTime()));
      clearAbandonedDrafts();
    } catch (IOException e) {
      throw FileFaults.unwritable(path, e);
    }
    Runtime.getRuntime().addShutdownHook(cleaner);
  }

  private String draftPrefix() {
    return "." + FileNames.name(target) + ".part-";
  }

  private void clearAbandonedDrafts() throws IOException {
    Pattern abandoned = Pattern.compile(Pattern.quote(draftPrefix()) + "(\\d{1,9})-[0-9a-f]+");
    for (Path entry : FileNames.entries(requireNonNull(target.getParent()))) {
      Matcher name = abandoned.matcher(FileNames.name(entry));
      if (name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
        delete(entry);
      }
    }
  }

  private static Refusal refusal(String key, Path path) {
    return Refusal.of(Problem.CANNOT_WRITE, key, path.toString());
  }

  public Path target() {
    return target;
  }

  /** Refuses to replace any of these files, or a folder that holds one. */
  public void protect(Collection<Path> inputs) {
    for (Path input : inputs) {
      try {
        if (Files.exists(target)
            && (Files.isSameFile(input, target) || input.toRealPath().startsWith(target))) {
          throw refusal("write.is_input", target);
        }
      } catch (IOException e) {
        throw FileFaults.unwritable(target, e);
      }
    }
  }

  /** Drafts a file that takes the target's place. It never takes that of a GeoPackage. */
  public void write(Writing filling) {
    if (Files.isRegularFile(target)
        && Files.isReadable(target)
        && FileHead.of(target).isDatabase()) {
      throw refusal("write.over_database", target);
    }
    fill(filling);
  }

  /**
   * Drafts a file or folder that must not cost the target its other contents.
   *
   * @param merge brings the draft into a target that exists by the time of the commit, all or
   *     nothing
   */
  public void write(Writing filling, Writing merge) {
    fill(filling);
    merging = merge;
  }

  private void fill(Writing filling) {
    try {
      filling.to(draft);
      for (Path file : Files.isDirectory(draft) ? FileNames.entries(draft) : List.of(draft)) {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
          channel.force(true);
        }
      }
    } catch (IOException e) {
      throw FileFaults.unwritable(target, e);
    } catch (UncheckedIOException e) {
      throw FileFaults.unwritable(target, requireNonNull(e.getCause()));
    }
    if (Files.exists(target) && Files.isDirectory(target) != Files.isDirectory(draft)) {
      throw refusal(Files.isDirectory(target) ? "write.is_folder" : "write.is_file", target);
    }
  }

  /** Whether there is a folder in its place, or a file that is not empty. */
  public boolean isOccupied() {
    return Files.isDirectory(target) || target.toFile().length() > 0;
  }

  /** Puts the draft in its place. A shutdown waits for this. */
  public synchronized void commit() {
    if (discarded) {
      throw new CancellationException("Cancelled.");
    }
    try {
      if (merging != null && isOccupied()) {
        merging.to(draft);
      } else {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw FileFaults.unwritable(target, e);
    }
  }

  private synchronized void discard() {
    discarded = true;
    delete(draft);
  }

  private static void delete(Path path) {
    File[] inside =
        Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS) ? path.toFile().listFiles() : null;
    Arrays.stream(inside == null ? new File[0] : inside).forEach(file -> delete(file.toPath()));
    path.toFile().delete();
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(cleaner);
    } catch (IllegalStateException e) {
      // The program is already stopping, and the hook has done the same.
    }
  }
}
