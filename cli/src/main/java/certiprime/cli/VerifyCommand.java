package certiprime.cli;

import certiprime.formats.Translation;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Checks certificates.",
    sortOptions = false,
    footer = {
      "  certiprime verify p.json",
      "  certiprime verify p.json --expect-prime \"2^255-19\""
    })
final class VerifyCommand implements Callable<Integer> {
  @Parameters(paramLabel = "PATH", arity = "1..*", description = "A file, or - for standard input.")
  private List<String> paths = List.of();

  @Option(
      names = "--expect-prime",
      paramLabel = "N",
      description = "Fail unless each file proves that N is prime.")
  private @Nullable String expected;

  @Option(names = "--json", description = "Print a JSON object for each file.")
  private boolean json;

  @Mixin private final Budget budget = new Budget();

  private final Console console;

  VerifyCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Optional<BigInteger> prime =
        Optional.ofNullable(expected).map(text -> NumberInput.subject(text, console).value());
    int exit = Exit.HOLDS;
    for (String file : paths) {
      Finding checked = check(file);
      Finding finding =
          prime.map(n -> checked.expecting("prime", n, "expect.prime")).orElse(checked);
      console.result(json ? finding.json() : finding.line());
      exit = Exit.worse(exit, finding.exit());
    }
    return exit;
  }

  private Finding check(String file) {

    try {
      return Finding.of(
          file,
          Translation.of(Input.bytes(file, console), budget.remaining())
              .verify(budget.forVerifier(console, file)));
    } catch (CommandFailure e) {
      return Finding.unread(file, e);
    }
  }
}
