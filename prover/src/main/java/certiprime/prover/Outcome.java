package certiprime.prover;

/**
 * What the prover found. A certificate is JSON text in ASCII, whose bytes the verifier has
 * accepted.
 */
public sealed interface Outcome {
  /** The number is prime. */
  record Prime(String certificate) implements Outcome {}

  /** The number is composite. */
  record Composite(String certificate) implements Outcome {}

  /** Nothing is proved; {@code reason} tells people how far the search got. */
  record GaveUp(String reason) implements Outcome {}
}
