package certiprime.prover.primality;

import java.math.BigInteger;
import java.util.Optional;

/**
 * What a test learned. None of it is a certificate, and the verifier has checked none of it.
 *
 * @param reason one line for people, whose wording may change
 * @param witness for a composite, the factor, base or parameter that the reason names, if any
 */
public record Evidence(Kind kind, String reason, Optional<BigInteger> witness) {
  /** How much is known. */
  public enum Kind {
    /** Certainly composite. */
    COMPOSITE,
    /** It passed a test that some composites pass, or may pass. */
    PROBABLE_PRIME,
    /** Prime if the generalized Riemann hypothesis holds. */
    PRIME_IF_GRH,
    /** Prime, by a rigorous test that leaves no certificate. */
    PRIME,
    /** A limit or an interrupt came first. */
    UNDECIDED
  }

  static Evidence of(Kind kind, String reason) {
    return new Evidence(kind, reason, Optional.empty());
  }

  static Evidence prime(String reason) {
    return of(Kind.PRIME, reason);
  }

  /** The reason goes on with the witness. */
  static Evidence composite(String reason, BigInteger witness) {
    return new Evidence(Kind.COMPOSITE, reason + " " + witness, Optional.of(witness));
  }

  static Evidence factor(BigInteger factor) {
    return composite("it has the factor", factor);
  }
}
