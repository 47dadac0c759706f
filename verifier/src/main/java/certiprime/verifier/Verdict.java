package certiprime.verifier;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * The outcome of checking a certificate. The first three kinds are proved facts about a number. A
 * {@link Rejected} verdict is about the file, and says nothing about the number.
 */
public sealed interface Verdict {
  /** The certificate proves that {@code n} is prime. */
  record Prime(BigInteger n) implements Verdict {}

  /** The certificate proves that {@code n} is composite. */
  record Composite(BigInteger n) implements Verdict {}

  /** The certificate proves that {@code primes} are exactly the prime factors of {@code n}. */
  record Factored(BigInteger n, List<BigInteger> primes) implements Verdict {}

  /** The certificate proves nothing. */
  sealed interface Rejected extends Verdict {
    /** Returns the rule that stopped the check, and where. */
    Failure failure();
  }

  /** The file is well formed, but a condition of its proof is false. */
  record Invalid(Failure failure) implements Rejected {}

  /** The file is not a certificate. */
  record Malformed(Failure failure) implements Rejected {}

  /** The check met a limit, was interrupted, or met something from a later format. */
  record Undecided(Failure failure) implements Rejected {}

  /**
   * Why a certificate was rejected.
   *
   * @param rule the ID of the rule in SPEC.md
   * @param step the step's position in the file, from 1; 0 outside the steps
   * @param line the line in the file, from 1
   * @param column the column in that line, from 1
   * @param message the cause, for people: one line of printable ASCII whose wording may change
   * @param claimed the number that the file makes its claim about, if reading got that far
   */
  record Failure(
      String rule, int step, int line, int column, String message, Optional<BigInteger> claimed) {
    @Override
    public String toString() {
      String place = (step == 0 ? "" : "step " + step + ", ") + "line " + line;
      return place + ", column " + column + ": " + message + " [" + rule + "]";
    }
  }
}
