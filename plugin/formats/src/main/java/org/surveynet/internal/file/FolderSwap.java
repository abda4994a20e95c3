package org.surveynet.internal.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Exchanges some files of a folder for others, all or nothing, and touches nothing else in it. The
 * old files wait in a hidden subfolder until the new ones are all in place. Old and new are never
 * seen together, and an exchange that was cut off is undone by the next run that uses the folder.
 */
public final class FolderSwap {
  private static final String WAITING = ".surveynet-replaced-";
  private static final Pattern WAITING_OF_PROCESS =
      Pattern.compile(Pattern.quote(WAITING) + "(\\d{1,9})");

  /** Lists the new files. It appears among the old ones when these have all left their places. */
  private static final String INCOMING = ".incoming";

  private FolderSwap() {}

  /** Moves every file of the draft into the folder, and the old files into the draft. */
  public static void swap(Path folder, List<Path> old, Path draft) throws IOException {
    List<Path> incoming = FileNames.entries(draft);
    Path list =
        Files.write(draft.resolve(INCOMING), incoming.stream().map(FileNames::name).toList());
    Path waiting = Files.createDirectory(folder.resolve(WAITING + ProcessHandle.current().pid()));
    try {
      moveAll(old, waiting);
      moveAll(List.of(list), waiting);
      moveAll(incoming, folder);
      moveAll(List.of(waiting), draft);
    } catch (IOException e) {
      undo(folder, waiting);
      throw e;
    }
  }

  /** Undoes an exchange whose process was killed, and refuses a folder in which one is going on. */
  public static void recover(Path folder) throws IOException {
    for (Path entry : FileNames.entries(folder)) {
      Matcher name = WAITING_OF_PROCESS.matcher(FileNames.name(entry));
      if (name.matches() && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
        if (isAtWork(Long.parseLong(name.group(1)), Files.getLastModifiedTime(entry).toInstant())) {
          throw FileFaults.inUse(folder);
        }
        undo(folder, entry);
      }
    }
  }

  /** A process that began later has only inherited the number. */
  private static boolean isAtWork(long process, Instant lastStep) {
    return ProcessHandle.of(process)
        .filter(handle -> !handle.info().startInstant().orElse(lastStep).isAfter(lastStep))
        .isPresent();
  }

  private static void undo(Path folder, Path waiting) throws IOException {
    Path list = waiting.resolve(INCOMING);
    if (Files.exists(list)) {
      List<String> incoming = Files.readAllLines(list);
      for (Path file : FileNames.entries(folder)) {
        if (incoming.contains(FileNames.name(file)) && Files.isRegularFile(file)) {
          Files.delete(file);
        }
      }
      Files.delete(list);
    }
    moveAll(FileNames.entries(waiting), folder);
    Files.delete(waiting);
  }

  private static void moveAll(List<Path> files, Path folder) throws IOException {
    for (Path file : files) {
      Files.move(file, folder.resolve(FileNames.name(file)), StandardCopyOption.ATOMIC_MOVE);
    }
  }
}
