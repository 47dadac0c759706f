package certiprime.verifier;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** All arithmetic modulo n ≥ 2. Arguments may be any integers; results lie in [0, n). */
final class Modulus {
  /** Up to here the JDK's modPow is the fastest way, and short enough to need no checkpoint. */
  private static final int JDK_POWER_BITS = 8192;

  final BigInteger n;
  private final Judge judge;

  /** For odd n, n = k·2^m + sign with k odd and m as large as it can be. */
  private final BigInteger sign;

  private final int m;
  private final BigInteger k;

  Modulus(BigInteger n, Judge judge) {
    this.n = n;
    this.judge = judge;
    sign = n.testBit(1) ? ONE.negate() : ONE;
    m = n.subtract(sign).getLowestSetBit();
    k = n.subtract(sign).shiftRight(m);
  }

  BigInteger reduce(BigInteger x) {
    judge.checkpoint();
    if (m <= 64 || k.bitLength() > 64) {
      return x.mod(n);
    }
    // Subtracting q·n = q·k·2^m + q·sign takes only shifts, and leaves mod almost nothing to do.
    BigInteger q = x.shiftRight(m).divide(k);
    return x.subtract(q.multiply(k).shiftLeft(m)).subtract(q.multiply(sign)).mod(n);
  }

  BigInteger multiply(BigInteger a, BigInteger b) {
    return reduce(a.multiply(b));
  }

  /** Returns base^e, for e ≥ 0. */
  BigInteger power(BigInteger base, BigInteger e) {
    BigInteger a = reduce(base);
    if (n.bitLength() <= JDK_POWER_BITS) {
      return a.modPow(e, n);
    }
    BigInteger x = ONE;
    for (int i = e.bitLength() - 1; i >= 0; i--) {
      x = multiply(x, x);
      x = e.testBit(i) ? multiply(x, a) : x;
    }
    return x;
  }

  /** Returns V_e(t), for e ≥ 1, where V_0 = 2, V_1 = t and V_(j+1) = t·V_j − V_(j−1). */
  BigInteger lucas(BigInteger t, BigInteger e) {
    // (v, next) = (V_j, V_(j+1)), with V_2j = V_j² − 2 and V_(2j+1) = V_j·V_(j+1) − t.
    BigInteger v = TWO;
    BigInteger next = reduce(t);
    int zeros = e.getLowestSetBit();
    for (int i = e.bitLength() - 1; i >= zeros; i--) {
      BigInteger odd = reduce(v.multiply(next).subtract(t));
      BigInteger even = reduce((e.testBit(i) ? next : v).pow(2).subtract(TWO));
      v = e.testBit(i) ? odd : even;
      next = e.testBit(i) ? even : odd;
    }
    for (int i = 0; i < zeros; i++) {
      v = reduce(v.multiply(v).subtract(TWO));
    }
    return v;
  }

  /** Returns whether gcd(x, n) = 1. */
  boolean isUnit(BigInteger x) {
    return inverse(x).isPresent();
  }

  /** Euclid's algorithm, written out because the JDK's cannot be interrupted. */
  Optional<BigInteger> inverse(BigInteger x) {
    // Throughout, a ≡ u·x and b ≡ v·x.
    BigInteger a = n;
    BigInteger u = ZERO;
    BigInteger b = reduce(x);
    BigInteger v = ONE;
    while (b.signum() != 0) {
      judge.checkpoint();
      BigInteger[] division = a.divideAndRemainder(b);
      BigInteger w = u.subtract(division[0].multiply(v));
      a = b;
      u = v;
      b = division[1];
      v = w;
    }
    return a.equals(ONE) ? Optional.of(reduce(u)) : Optional.empty();
  }

  /** Returns the Jacobi symbol (x/n), for odd n. */
  int jacobi(BigInteger x) {
    BigInteger top = reduce(x);
    BigInteger bottom = n;
    int symbol = 1;
    while (top.signum() != 0) {
      judge.checkpoint();
      int twos = top.getLowestSetBit();
      BigInteger odd = top.shiftRight(twos);
      // (2/b) = −1 for b ≡ 3, 5 (mod 8); reciprocity flips the sign if both are 3 (mod 4).
      symbol *= twos % 2 == 1 && bottom.testBit(1) != bottom.testBit(2) ? -1 : 1;
      symbol *= odd.testBit(1) && bottom.testBit(1) ? -1 : 1;
      top = bottom.mod(odd);
      bottom = odd;
    }
    return bottom.equals(ONE) ? symbol : 0;
  }

  /**
   * Montgomery's arithmetic for odd n, which makes curves twice as fast. A residue x is held as any
   * integer congruent to x·R, where R = 2^(58·length) > 2^16·n. That integer is written in base
   * 2^58, lowest digit first, and only its last digit can be negative. Operands must lie within
   * ±256n.
   */
  final class Montgomery {
    private static final int WIDTH = 58;
    private static final long MASK = (1L << WIDTH) - 1;
    private final int length = (n.bitLength() + 16) / WIDTH + 1;
    private final long[] modulus = digits(n);
    private final long inverse = n.negate().modInverse(ONE.shiftLeft(WIDTH)).longValue();

    private final long[] t = new long[2 * length]; // Scratch space: one thread at a time.

    long[] of(BigInteger x) {
      return digits(reduce(x.shiftLeft(WIDTH * length)));
    }

    private long[] digits(BigInteger x) {
      IntStream places = IntStream.range(0, length);
      return places.mapToLong(i -> x.shiftRight(WIDTH * i).longValue() & MASK).toArray();
    }

    /** Returns x·R modulo n. R is a unit, so this is zero, or a unit, just when x is. */
    BigInteger scaled(long[] x) {
      BigInteger sum = ZERO;
      for (int i = length - 1; i >= 0; i--) {
        sum = sum.shiftLeft(WIDTH).add(BigInteger.valueOf(x[i]));
      }
      return reduce(sum);
    }

    /** Returns i·a + j·b, not reduced, for |i| + |j| ≤ 16. */
    long[] sum(int i, long[] a, int j, long[] b) {
      long[] sum = new long[length];
      long carry = 0;
      for (int at = 0; at < length; at++) {
        carry = (carry >> WIDTH) + i * a[at] + j * b[at];
        sum[at] = at < length - 1 ? carry & MASK : carry;
      }
      return sum;
    }

    /** Returns a·b, within ±2n. */
    long[] times(long[] a, long[] b) {
      judge.checkpoint();
      Arrays.fill(t, 0, length, 0); // Each row assigns the digit above those that it adds to.
      for (int i = 0; i < length; i++) {
        // Adds a multiple of n that clears digit i, so that the division by R is exact.
        addRow(t, i, a[i], b, (t[i] + a[i] * b[0]) * inverse & MASK, modulus);
      }
      return Arrays.copyOfRange(t, length, 2 * length);
    }

    /** Adds (x·b + u·c)·2^(58i) to t, whose digits from i + length on are still 0. */
    private static void addRow(long[] t, int i, long x, long[] b, long u, long[] c) {
      long carry = 0;
      for (int j = 0; j < b.length; j++) {
        long low = t[i + j] + (x * b[j] & MASK) + (u * c[j] & MASK) + carry;
        t[i + j] = low & MASK;
        carry = high(x, b[j]) + high(u, c[j]) + (low >> WIDTH);
      }
      t[i + b.length] = carry;
    }

    /** Returns ⌊x·y/2^58⌋, for digits x and y. */
    private static long high(long x, long y) {
      return Math.multiplyHigh(x << 5, y + y);
    }
  }
}
