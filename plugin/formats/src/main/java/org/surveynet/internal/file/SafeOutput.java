package org.surveynet.internal.file;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.text.Refusal;

/**
 * A file or folder that appears whole or not at all. It is written under a hidden name beside its
 * place and then renamed; what a killed run left there is cleared by the next.
 */
public final class SafeOutput implements AutoCloseable {
  private final Path target;
  private final Path draft;
  private final Thread cleaner = new Thread(this::discard);
  private boolean discarded;

  /** Work that fills the draft. */
  public interface Writing {
    void to(Path draft) throws IOException, SQLException;
  }

  /** Refuses at once a target that exists without leave to replace it, or that has no folder. */
  public SafeOutput(Path path, boolean overwrite) {
    try {
      target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath().normalize();
      if (target.getParent() == null || !Files.isDirectory(target.getParent())) {
        throw refusal(path + " cannot be written: its folder does not exist. Create it first.");
      }
      if (Files.exists(target)
          && !(Files.isDirectory(target) && entries(target).isEmpty())
          && !overwrite) {
        throw refusal(path + " exists. Give --overwrite to replace it, or choose another name.");
      }
      if (Files.exists(target) && !Files.isDirectory(target) && !Files.isRegularFile(target)) {
        throw refusal(path + " is not a plain file. Choose another name.");
      }
      draft =
          target.resolveSibling(
              draftPrefix()
                  + ProcessHandle.current().pid()
                  + "-"
                  + Long.toHexString(System.nanoTime()));
      clearAbandonedDrafts();
    } catch (IOException e) {
      throw failure(path, e);
    }
    Runtime.getRuntime().addShutdownHook(cleaner);
  }

  private String draftPrefix() {
    return "." + Source.name(target) + ".part-";
  }

  private void clearAbandonedDrafts() throws IOException {
    Pattern abandoned = Pattern.compile(Pattern.quote(draftPrefix()) + "(\\d{1,9})-[0-9a-f]+");
    for (Path entry : entries(requireNonNull(target.getParent()))) {
      Matcher name = abandoned.matcher(Source.name(entry));
      if (name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
        delete(entry);
      }
    }
  }

  static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList();
    }
  }

  private static Refusal refusal(String message) {
    return new Refusal(Problem.CANNOT_WRITE, message);
  }

  private static Refusal failure(Path path, Exception cause) {
    return refusal(
        path
            + " could not be written ("
            + (cause instanceof AccessDeniedException
                ? "no permission, or in use"
                : cause instanceof FileSystemException e ? e.getReason() : cause.getMessage())
            + "). Nothing was changed. Check the free space and the permissions.");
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
          throw refusal(
              target
                  + " is an input of this run, and inputs are never replaced. Choose another"
                  + " name.");
        }
      } catch (IOException e) {
        throw failure(target, e);
      }
    }
  }

  public void write(Writing writing) {
    try {
      writing.to(draft);
      for (Path file : Files.isDirectory(draft) ? entries(draft) : List.of(draft)) {
        if (Files.isWritable(file)) {
          try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
          }
        }
      }
      if (Files.exists(target) && Files.isDirectory(target) != Files.isDirectory(draft)) {
        throw refusal(
            target
                + (Files.isDirectory(target)
                    ? " is a folder, but a file is to be written."
                    : " is a file, but a folder is to be written.")
                + " Choose another name.");
      }
    } catch (IOException | SQLException | UncheckedIOException e) {
      throw failure(target, e);
    }
  }

  /** Puts the draft in its place. A shutdown waits for this. */
  public synchronized void commit() {
    if (discarded) {
      throw new CancellationException("Cancelled.");
    }
    Path old = draft.resolveSibling(Source.name(draft) + ".old");
    boolean swap = Files.isDirectory(target);
    try {
      if (swap) {
        Files.move(target, old, StandardCopyOption.ATOMIC_MOVE);
      }
      try {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        if (swap) {
          Files.move(old, target, StandardCopyOption.ATOMIC_MOVE);
        }
        throw e;
      }
    } catch (IOException e) {
      throw failure(target, e);
    }
    delete(old);
  }

  private synchronized void discard() {
    discarded = true;
    delete(draft);
  }

  private static void delete(Path path) {
    File[] inside =
        Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS) ? path.toFile().listFiles() : null;
    Arrays.stream(inside == null ? new File[0] : inside).forEach(File::delete);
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
