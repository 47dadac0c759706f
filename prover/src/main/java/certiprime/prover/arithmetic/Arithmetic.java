package certiprime.prover.arithmetic;

import java.math.BigInteger;

/** The big-number operations that dominate a search. Every implementation gives the same values. */
public interface Arithmetic {
  /** Returns the fastest arithmetic for work on numbers like n. */
  static Arithmetic best(BigInteger n) {
    return JdkArithmetic.INSTANCE;
  }

  String description();

  /** Returns base^exponent mod n, for an exponent that is not negative. */
  BigInteger power(BigInteger base, BigInteger exponent, BigInteger n);

  BigInteger gcd(BigInteger a, BigInteger b);

  /** Returns registers for a long computation modulo n, to be closed after it. */
  Ring ring(BigInteger n);
}
