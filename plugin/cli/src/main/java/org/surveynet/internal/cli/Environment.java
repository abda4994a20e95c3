package org.surveynet.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.Locale;
import java.util.logging.LogManager;
import java.util.stream.Stream;
import org.surveynet.internal.file.Encodings;

/** Settings of the Java process that only a program of its own may make. */
final class Environment {
  private Environment() {}

  /** Silences the libraries, and gives the EPSG database a folder of the user's own. */
  static void prepare() {
    Locale.setDefault(Locale.ROOT);
    System.setProperty("java.awt.headless", "true");
    LogManager.getLogManager().reset();
    String cache =
        Stream.of("LOCALAPPDATA", "XDG_CACHE_HOME")
            .map(System::getenv)
            .filter(v -> v != null && !v.isEmpty())
            .findFirst()
            .orElse(System.getProperty("user.home") + "/.cache");
    File folder = new File(cache, "surveynet");
    if (!(folder.mkdirs() || folder.canWrite())) {
      folder =
          new File(
              System.getProperty("java.io.tmpdir"), "surveynet-" + System.getProperty("user.name"));
    }
    System.getProperties().putIfAbsent("EPSG-HSQL.directory", folder.getPath());
  }

  /** UTF-8, except on a Windows console that says it has another code page. */
  static PrintStream stream(FileDescriptor descriptor) {
    String console =
        File.separatorChar == '\\' ? System.getProperty("sun.stdout.encoding", "UTF-8") : "UTF-8";
    return new PrintStream(
        new FileOutputStream(descriptor), true, Encodings.named(console).orElse(UTF_8));
  }
}
