package certiprime.prover.factoring;

import java.math.BigInteger;

/** An allowance of factoring work. It counts operations, not time, so results are repeatable. */
public final class Effort {
  private double left;

  /** Takes the allowance in rough seconds of one core. */
  public Effort(double seconds) {
    left = seconds;
  }

  public static Effort unlimited() {
    return new Effort(Double.POSITIVE_INFINITY);
  }

  /** Returns the allowance after which a search with no time limit gives up. */
  public static Effort bounded() {
    return new Effort(40);
  }

  /** Pays for this many products modulo n, if the allowance covers them. */
  boolean spend(double products, BigInteger n) {
    double digits = n.bitLength() / 56.0 + 1;
    double seconds = products * (30 + 2 * digits * digits) * 1e-9;
    if (seconds > left) {
      return false;
    }
    left -= seconds;
    return true;
  }
}
