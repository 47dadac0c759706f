package certiprime.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher and the packaged jars, as separate processes. */
@org.junit.jupiter.api.condition.DisabledOnOs(org.junit.jupiter.api.condition.OS.WINDOWS)
class LauncherIT {
  static final Path ROOT = Path.of(System.getProperty("certiprime.root"));

  @TempDir Path dir;

  private Run run(Object... command) throws Exception {
    Process process =
        new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
            .directory(dir.toFile())
            .start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }

  @Test
  void worksThroughALinkFromAnotherDirectory() throws Exception {
    Path link = Files.createSymbolicLink(dir.resolve("a link"), ROOT.resolve("certiprime"));
    run(link, "prove", "2^255-19", "-o", "my p.json").expect(0, "is prime");
    assertEquals("", run(link, "verify", "my p.json").expect(0, "my p.json: prime").err());
    run(link, "prove", "561").expect(1, "\"factor\": \"3\"");
  }
}
