package org.surveynet.internal.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;

/** What can go wrong with a file of any format. */
public final class FileFaults {
  private FileFaults() {}

  /** The kind says what the file should have been. */
  public static Refusal damaged(String name, Message kind) {
    return Refusal.of(Problem.BAD_FILE, "file.damaged", name, kind);
  }

  public static Refusal unreadable(Path file, IOException cause) {
    return Refusal.of(
        Problem.BAD_FILE,
        cause instanceof NoSuchFileException
            ? "file.missing"
            : cause instanceof AccessDeniedException ? "file.forbidden" : "file.unreadable",
        file.toString(),
        String.valueOf(cause.getMessage()));
  }

  static Refusal unwritable(Path file, IOException cause) {
    Object reason =
        cause instanceof AccessDeniedException
            ? Message.of("write.no_permission")
            : String.valueOf(
                cause instanceof FileSystemException e && e.getReason() != null
                    ? e.getReason()
                    : cause.getMessage());
    return Refusal.of(Problem.CANNOT_WRITE, "write.failed", file.toString(), reason);
  }

  public static Refusal inUse(Path file) {
    return Refusal.of(Problem.CANNOT_WRITE, "write.in_use", file.toString());
  }

  /** The names are those of the user's layers or files that a result would have to replace. */
  public static Refusal notOurs(Path output, List<String> names) {
    return Refusal.of(
        Problem.CANNOT_WRITE, "write.not_ours", output.toString(), Argument.list(names));
  }
}
