package certiprime.verifier;

import static certiprime.verifier.Build.big;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Textbook arithmetic, slow and plain, that shares no code with the verifier. */
final class Oracle {
  private Oracle() {}

  /** Returns the distinct primes of m, all but one of which must be small. */
  static List<BigInteger> primesOf(BigInteger m) {
    List<BigInteger> primes = new ArrayList<>();
    BigInteger rest = m;
    for (BigInteger d = TWO; rest.compareTo(ONE) > 0; d = d.add(ONE)) {
      if (d.pow(2).compareTo(rest) > 0 || (d.intValue() % 1024 == 0 && isPrime(rest))) {
        d = rest;
      }
      if (rest.mod(d).signum() == 0) {
        primes.add(d);
        rest = without(d, rest);
      }
    }
    return primes;
  }

  static boolean isPrime(BigInteger n) {
    return n.signum() > 0 && n.isProbablePrime(40);
  }

  static BigInteger without(BigInteger d, BigInteger m) {
    BigInteger rest = m;
    while (d.compareTo(ONE) > 0 && rest.signum() != 0 && rest.mod(d).signum() == 0) {
      rest = rest.divide(d);
    }
    return rest;
  }

  /** Euler's criterion, for an odd prime p. */
  static int legendre(BigInteger a, BigInteger p) {
    BigInteger power = a.modPow(p.shiftRight(1), p);
    return power.compareTo(ONE) <= 0 ? power.intValue() : -1;
  }

  static int jacobi(BigInteger a, BigInteger n) {
    int symbol = 1;
    for (BigInteger p : primesOf(n)) {
      for (BigInteger rest = n; rest.mod(p).signum() == 0; rest = rest.divide(p)) {
        symbol *= legendre(a, p);
      }
    }
    return symbol;
  }

  /** Returns V(k) as the trace of X^k modulo X² − tX + 1. */
  static BigInteger lucas(BigInteger t, BigInteger k, BigInteger n) {
    BigInteger u = ONE;
    BigInteger v = ZERO;
    for (int i = k.bitLength() - 1; i >= 0; i--) {
      BigInteger low = u.pow(2).subtract(v.pow(2));
      BigInteger high = v.multiply(u.shiftLeft(1).add(t.multiply(v)));
      u = (k.testBit(i) ? high.negate() : low).mod(n);
      v = (k.testBit(i) ? low.add(t.multiply(high)) : high).mod(n);
    }
    return u.shiftLeft(1).add(t.multiply(v)).mod(n);
  }

  /** Returns the number that is x modulo p and y modulo q. */
  static BigInteger crt(BigInteger x, BigInteger p, BigInteger y, BigInteger q) {
    return y.subtract(x).multiply(p.modInverse(q)).mod(q).multiply(p).add(x);
  }

  /** A point of y² = x³ + ax + b modulo an odd prime p. At infinity, x and y are null. */
  record Point(BigInteger p, BigInteger a, BigInteger x, BigInteger y) {
    static Point of(BigInteger p, BigInteger a, BigInteger x, BigInteger y) {
      return new Point(p, a.mod(p), x.mod(p), y.mod(p));
    }

    static Point random(BigInteger p, Random random) {
      int bits = p.bitLength() + 8;
      return of(
          p,
          new BigInteger(bits, random),
          new BigInteger(bits, random),
          new BigInteger(bits, random));
    }

    boolean isInfinite() {
      return x == null;
    }

    BigInteger b() {
      return y.pow(2).subtract(x.pow(3)).subtract(a.multiply(x)).mod(p);
    }

    boolean isSingular() {
      return a.pow(3).shiftLeft(2).add(b().pow(2).multiply(big(27))).mod(p).signum() == 0;
    }

    Point negate() {
      return isInfinite() ? this : of(p, a, x, y.negate());
    }

    Point plus(Point other) {
      if (isInfinite() || other.isInfinite()) {
        return isInfinite() ? other : this;
      }
      if (equals(other.negate())) {
        return new Point(p, a, null, null);
      }
      BigInteger slope =
          equals(other)
              ? x.pow(2).multiply(big(3)).add(a).multiply(y.shiftLeft(1).modInverse(p))
              : other.y.subtract(y).multiply(other.x.subtract(x).modInverse(p));
      BigInteger x3 = slope.pow(2).subtract(x).subtract(other.x);
      return of(p, a, x3, slope.multiply(x.subtract(x3)).subtract(y));
    }

    Point times(BigInteger k) {
      Point sum = new Point(p, a, null, null);
      Point power = k.signum() < 0 ? negate() : this;
      for (int i = 0; i < k.abs().bitLength(); i++) {
        sum = k.abs().testBit(i) ? sum.plus(power) : sum;
        power = power.plus(power);
      }
      return sum;
    }

    int order() {
      int order = 1;
      for (Point sum = this; !sum.isInfinite(); sum = sum.plus(this)) {
        order++;
      }
      return order;
    }
  }
}
