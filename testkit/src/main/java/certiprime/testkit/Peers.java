package certiprime.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Other people's programs. A test that needs one that is missing is skipped. */
public final class Peers {
  private Peers() {}

  /** How a program ended, and all that it printed. */
  public record Result(int exit, String output) {}

  public static Result run(String input, Object... command) {
    try {
      Path in = Files.writeString(Files.createTempFile("peer", ".txt"), input);
      try {
        return finish(
            new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
                .redirectInput(in.toFile())
                .redirectErrorStream(true));
      } finally {
        Files.delete(in);
      }
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Result finish(ProcessBuilder builder) throws IOException, InterruptedException {
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      return org.junit.jupiter.api.Assumptions.abort(
          builder.command().get(0) + " is not installed");
    }
    String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    return new Result(process.waitFor(), output);
  }

  /** Returns what a PARI/GP script prints. */
  public static String gp(String script) {
    return run(script + "\n", "gp", "-q", "-f", "-s", "256M").output();
  }

  /** Returns what a Perl script prints, with Math::Prime::Util loaded. */
  public static String mpu(String script, String input) {
    Result result =
        run(input, "perl", "-MMath::Prime::Util=:all", "-MMath::Prime::Util::GMP", "-e", script);
    assumeTrue(
        !result.output().contains("Can't locate Math"), "Math::Prime::Util is not installed");
    return result.output();
  }
}
