package certiprime.prover.factoring;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Montgomery's arithmetic modulo an odd n, on arrays of signed digits. On the short numbers that
 * factoring meets, it beats both BigInteger and the cost of a call into native code.
 *
 * <p>Sums carry nothing and are not reduced: an operand of a product is a product, or the sum or
 * difference of two.
 */
final class Montgomery {
  final BigInteger n;
  private final int width;
  private final long mask;
  private final int length;
  private final long[] modulus;
  private final long inverse;
  private final long[] scratch;

  Montgomery(BigInteger n) {
    this.n = n;
    // A column gathers less than 8·2^width in each of `length` rows, and must fit a long.
    int bits = n.bitLength() + 6;
    int w = 57;
    while (w + 32 - Integer.numberOfLeadingZeros((bits + w - 1) / w) > 60) {
      w--;
    }
    width = w;
    mask = (1L << width) - 1;
    length = (bits + width - 1) / width;
    modulus = digits(n);
    inverse = n.negate().modInverse(ONE.shiftLeft(width)).longValue();
    scratch = new long[2 * length];
  }

  long[] zero() {
    return new long[length];
  }

  long[] of(BigInteger x) {
    return digits(x.shiftLeft(width * length).mod(n));
  }

  long[] of(long x) {
    return of(BigInteger.valueOf(x));
  }

  private long[] digits(BigInteger x) {
    long[] digits = new long[length];
    Arrays.setAll(digits, i -> x.shiftRight(width * i).longValue() & mask);
    return digits;
  }

  /** Returns the gcd of the residue and n. */
  BigInteger gcd(long[] x) {
    return scaled(x).gcd(n);
  }

  /** Returns the inverse of a unit. */
  long[] invert(long[] x) {
    return of(scaled(x).modInverse(n).shiftLeft(width * length));
  }

  private BigInteger scaled(long[] x) {
    BigInteger sum = ZERO;
    for (int i = length - 1; i >= 0; i--) {
      sum = sum.shiftLeft(width).add(BigInteger.valueOf(x[i]));
    }
    return sum;
  }

  void add(long[] to, long[] a, long[] b) {
    for (int i = 0; i < to.length; i++) {
      to[i] = a[i] + b[i];
    }
  }

  void subtract(long[] to, long[] a, long[] b) {
    for (int i = 0; i < to.length; i++) {
      to[i] = a[i] - b[i];
    }
  }

  long[] times(long[] a, long[] b) {
    long[] product = zero();
    multiply(product, a, b);
    return product;
  }

  void multiply(long[] to, long[] a, long[] b) {
    long[] t = scratch;
    Arrays.fill(t, 0);
    for (int i = 0; i < length; i++) {
      addRow(t, i, a[i], b, (t[i] + a[i] * b[0]) * inverse & mask);
      t[i + 1] += t[i] >> width;
    }
    long carry = 0;
    for (int i = 0; i < length; i++) {
      carry = (carry >> width) + t[length + i];
      to[i] = carry & mask;
    }
    to[length - 1] = carry;
  }

  private void addRow(long[] t, int i, long x, long[] b, long u) {
    long xHigh = x << (62 - width);
    long uHigh = u << (62 - width);
    long high = 0;
    for (int j = 0; j < b.length; j++) {
      t[i + j] += high + (x * b[j] & mask) + (u * modulus[j] & mask);
      high = Math.multiplyHigh(xHigh, b[j] << 2) + Math.multiplyHigh(uHigh, modulus[j] << 2);
    }
    t[i + b.length] = high;
  }
}
