package certiprime.prover.arithmetic;

import java.math.BigInteger;

/** Arithmetic with BigInteger alone. */
public enum JdkArithmetic implements Arithmetic {
  INSTANCE;

  /** Above this, modPow is slower than a plain loop, and too long to go without an interrupt. */
  private static final int MOD_POW_BITS = 8192;

  @Override
  public String description() {
    return "JDK";
  }

  @Override
  public BigInteger power(BigInteger base, BigInteger exponent, BigInteger n) {
    Stopped.check();
    if (n.bitLength() <= MOD_POW_BITS) {
      return base.modPow(exponent, n);
    }
    try (Ring ring = ring(n)) {
      return ring.power(base, exponent);
    }
  }

  @Override
  public BigInteger gcd(BigInteger a, BigInteger b) {
    BigInteger x = a.abs();
    BigInteger y = b.abs();
    // The JDK's gcd cannot be interrupted, and takes seconds on the largest numbers.
    while (y.bitLength() > 4 * MOD_POW_BITS) {
      Stopped.check();
      BigInteger rest = x.mod(y);
      x = y;
      y = rest;
    }
    return x.gcd(y);
  }

  @Override
  public Ring ring(BigInteger n) {
    return new JdkRing(n);
  }
}
