package certiprime.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;

/** One run of the command line, in this JVM. */
record Run(int exit, String out, String err) {
  static Run of(Object... args) {
    return withInput("", args);
  }

  static Run withInput(String input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8),
            false);
    int exit = Main.run(console, Arrays.stream(args).map(Object::toString).toArray(String[]::new));
    return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Asserts the exit code, and that each text is on one stream or the other. */
  @SuppressWarnings("CanIgnoreReturnValueSuggester")
  Run expect(int wanted, String... texts) {
    assertEquals(wanted, exit, this::toString);
    for (String text : texts) {
      assertTrue((out + err).contains(text), () -> "no '" + text + "' in " + this);
    }
    assertFalse(err.contains("Exception") || err.contains("\033"), this::toString);
    return this;
  }
}
