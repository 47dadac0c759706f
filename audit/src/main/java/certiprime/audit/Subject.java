package certiprime.audit;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** One set of parameters in a file. Its label says what it was read as, and where. */
public sealed interface Subject {
  String label();

  /** A number that is said to be prime. */
  record Plain(String label, BigInteger n) implements Subject {}

  /**
   * A subgroup of the integers modulo p. With no q, p is said to be a safe prime.
   *
   * @param cofactor X9.42's j
   * @param bits the stated length of p
   * @param secretBits PKCS#3's length of a private value
   */
  record Group(
      String label,
      BigInteger p,
      @Nullable BigInteger g,
      @Nullable BigInteger q,
      @Nullable BigInteger cofactor,
      @Nullable BigInteger bits,
      @Nullable BigInteger secretBits)
      implements Subject {}

  /**
   * The curve y² = x³ + ax + b modulo p, with a base point (x, y).
   *
   * @param y null if the point is compressed
   */
  record Curve(
      String label,
      BigInteger p,
      BigInteger a,
      BigInteger b,
      BigInteger x,
      @Nullable BigInteger y,
      BigInteger order,
      @Nullable BigInteger cofactor)
      implements Subject {}

  /** Parameters of a kind that this release cannot audit. */
  record Unsupported(String label, String reason) implements Subject {}
}
