package certiprime.testkit;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** What the build tells the tests. */
public final class Setup {
  public static final Path ROOT = Path.of(System.getProperty("certiprime.root", ".."));
  public static final boolean SLOW = Boolean.getBoolean("certiprime.slow");

  public static final boolean THOROUGH = SLOW || Boolean.getBoolean("certiprime.thorough");

  private Setup() {}

  /** Returns a folder of other tools' files, or skips the test. */
  public static Path shared(String folder) {
    String shared = System.getProperty("certiprime.shared", "");
    assumeTrue(!shared.isEmpty(), "-Dcertiprime.shared is not set");
    return ROOT.resolve(shared).resolve(folder);
  }

  public static void assumeThorough() {
    assumeTrue(THOROUGH, "-Dcertiprime.thorough is not set");
  }

  public static void assumeSlow() {
    assumeTrue(SLOW, "-Dcertiprime.slow is not set");
  }
}
