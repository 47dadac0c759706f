package certiprime.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that makes random choices repeatable. */
final class Seed {
  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Any text. It makes the result repeatable, and so no more secret than itself.")
  private @Nullable String seed;

  boolean isGiven() {
    return seed != null;
  }

  Random random() {
    if (seed == null) {
      return new SecureRandom();
    }
    try {
      // Seeded before its first use, this generator draws on nothing else.
      SecureRandom random = SecureRandom.getInstance("SHA1PRNG");
      random.setSeed(("certiprime " + seed).getBytes(UTF_8));
      return random;
    } catch (NoSuchAlgorithmException e) {
      throw CommandFailure.badInput("--seed needs SHA1PRNG, which this Java lacks");
    }
  }
}
