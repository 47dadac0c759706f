package certiprime.verifier;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Stops a check: when a condition is false, or when time is up. Tests subclass it to switch one
 * rule off, and so show that the rule is needed, and to count checkpoints.
 */
class Judge {
  final Options options;
  private final long start = System.nanoTime();

  Judge(Options options) {
    this.options = options;
  }

  /**
   * Rejects the certificate unless the rule, named by its ID in SPEC.md, holds. Each %s in the
   * message takes a number.
   */
  void require(String rule, boolean holds, String message, BigInteger... numbers) {
    if (!holds) {
      Object[] shown = Arrays.stream(numbers).map(n -> Text.brief(n.toString())).toArray();
      throw new Rejection(rule, 0, message.formatted(shown));
    }
  }

  /** Called in every long loop. */
  void checkpoint() {
    Rejection.unless(!Thread.currentThread().isInterrupted(), "limit.resources", 0, "interrupted");
    // Reading the clock costs as much as a small product, so it is not read without a limit.
    boolean inTime = options.nanos == Long.MAX_VALUE || System.nanoTime() - start < options.nanos;
    Rejection.unless(inTime, "limit.resources", 0, "time is up");
  }
}
