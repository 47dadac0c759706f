package certiprime.verifier;

import java.util.function.Supplier;

/** A broken rule, on its way up to {@link Verification}. */
final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  final String rule;

  /** Where in the text the fault is; 0 until a caller that knows fills it in. */
  int offset;

  int step;

  Rejection(String rule, int offset, String message) {
    super(message, null, false, false);
    this.rule = rule;
    this.offset = offset;
  }

  static void unless(boolean holds, String rule, int offset, String message) {
    if (!holds) {
      throw new Rejection(rule, offset, message);
    }
  }

  /** Runs a check of one step (or of the claim, as step 0), and places any fault within it. */
  static <T> T within(int step, Json place, Supplier<T> check) {
    try {
      return check.get();
    } catch (Rejection fault) {
      fault.step = step;
      fault.offset = Math.max(fault.offset, place.offset());
      throw fault;
    }
  }
}
