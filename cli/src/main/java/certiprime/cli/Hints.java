package certiprime.cli;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that names a file of known factors. */
final class Hints {
  @Option(
      names = "--hints",
      paramLabel = "FILE",
      description = "Known factors, prime or not, one a line. They are checked, not trusted.")
  private @Nullable String file;

  List<BigInteger> read(Console console) {
    if (file == null) {
      return List.of();
    }
    return NumberInput.list(Input.text(file, console), file).stream()
        .map(NumberInput.Typed::value)
        .toList();
  }
}
