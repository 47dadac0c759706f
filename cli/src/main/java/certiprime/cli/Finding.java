package certiprime.cli;

import certiprime.verifier.Verdict;
import java.math.BigInteger;
import java.util.Optional;
import tools.jackson.databind.node.ObjectNode;

/**
 * What checking one file showed.
 *
 * @param verdict prime, composite, factored, invalid, malformed or undecided
 * @param rule the broken rule, or empty if the claim holds
 * @param step the failing step as the file numbers it, or 0
 */
record Finding(
    String file, String verdict, Optional<BigInteger> n, String rule, int step, String message) {

  static Finding of(String file, Verdict verdict) {
    if (verdict instanceof Verdict.Prime prime) {
      return new Finding(file, "prime", Optional.of(prime.n()), "", 0, "");
    } else if (verdict instanceof Verdict.Composite composite) {
      return new Finding(file, "composite", Optional.of(composite.n()), "", 0, "");
    } else if (verdict instanceof Verdict.Factored factored) {
      return new Finding(file, "factored", Optional.of(factored.n()), "", 0, "");
    }
    String label =
        verdict instanceof Verdict.Invalid
            ? "invalid"
            : verdict instanceof Verdict.Malformed ? "malformed" : "undecided";
    Verdict.Failure failure = ((Verdict.Rejected) verdict).failure();
    return new Finding(
        file, label, failure.claimed(), failure.rule(), failure.step(), failure.toString());
  }

  /** Describes a file that could not be read. */
  static Finding unread(String file, CommandFailure failure) {
    String message = String.valueOf(failure.getMessage()).substring(file.length() + 2);
    return failure.exit == Exit.UNDECIDED
        ? new Finding(file, "undecided", Optional.empty(), "limit.bytes", 0, message)
        : new Finding(file, "malformed", Optional.empty(), "file.unreadable", 0, message);
  }

  /** Returns this finding, or a failure if it is a sound proof of something else. */
  Finding expecting(String wantedVerdict, BigInteger wanted, String failedRule) {
    if (exit() != Exit.HOLDS || (verdict.equals(wantedVerdict) && n.equals(Optional.of(wanted)))) {
      return this;
    }
    String text =
        "expected "
            + wantedVerdict
            + " "
            + Console.brief(wanted)
            + ", but the file proves "
            + summary();
    return new Finding(file, "invalid", n, failedRule, 0, text + " [" + failedRule + "]");
  }

  int exit() {
    return switch (verdict) {
      case "invalid" -> Exit.FAILS;
      case "malformed" -> Exit.BAD_INPUT;
      case "undecided" -> Exit.UNDECIDED;
      default -> Exit.HOLDS;
    };
  }

  String summary() {
    return exit() == Exit.HOLDS
        ? verdict + " " + Console.brief(n.orElseThrow())
        : verdict + ": " + message;
  }

  String line() {
    return file + ": " + summary();
  }

  String json() {
    ObjectNode node = JsonLines.object().put("file", file).put("verdict", verdict);
    node.put("n", n.map(BigInteger::toString).orElse(null));
    if (exit() != Exit.HOLDS) {
      node.put("rule", rule)
          .put("step", step == 0 ? null : Integer.valueOf(step))
          .put("message", message);
    }
    return JsonLines.write(node);
  }
}
