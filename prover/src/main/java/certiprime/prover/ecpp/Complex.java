package certiprime.prover.ecpp;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;

/** The number (re + i·im)/2^scale. Operands must have the same scale. */
record Complex(BigInteger re, BigInteger im, int scale) {
  static Complex of(long value, int scale) {
    return new Complex(BigInteger.valueOf(value).shiftLeft(scale), ZERO, scale);
  }

  /** Returns π·2^scale, by Machin's formula. */
  static BigInteger pi(int scale) {
    return arccot(5, scale + 32).shiftLeft(2).subtract(arccot(239, scale + 32)).shiftRight(30);
  }

  private static BigInteger arccot(long x, int scale) {
    BigInteger sum = ZERO;
    BigInteger power = ONE.shiftLeft(scale).divide(BigInteger.valueOf(x));
    for (long k = 1; power.signum() != 0; k += 2) {
      sum = sum.add(power.divide(BigInteger.valueOf(k)));
      power = power.divide(BigInteger.valueOf(-x * x));
    }
    return sum;
  }

  Complex plus(Complex z) {
    return new Complex(re.add(z.re), im.add(z.im), scale);
  }

  Complex minus(Complex z) {
    return new Complex(re.subtract(z.re), im.subtract(z.im), scale);
  }

  Complex conjugate() {
    return new Complex(re, im.negate(), scale);
  }

  Complex shiftLeft(int bits) {
    return new Complex(re.shiftLeft(bits), im.shiftLeft(bits), scale);
  }

  Complex times(Complex z) {
    BigInteger real = re.multiply(z.re);
    BigInteger imaginary = im.multiply(z.im);
    BigInteger mixed = re.add(im).multiply(z.re.add(z.im)).subtract(real).subtract(imaginary);
    return new Complex(real.subtract(imaginary).shiftRight(scale), mixed.shiftRight(scale), scale);
  }

  Complex square() {
    return new Complex(
        re.add(im).multiply(re.subtract(im)).shiftRight(scale),
        re.multiply(im).shiftRight(scale - 1),
        scale);
  }

  Complex inverse() {
    BigInteger norm = re.multiply(re).add(im.multiply(im)).shiftRight(scale);
    return new Complex(
        re.shiftLeft(scale).divide(norm), im.negate().shiftLeft(scale).divide(norm), scale);
  }

  /** Returns whether only rounding errors are left of it. */
  boolean isNegligible() {
    return re.bitLength() < 3 && im.bitLength() < 3;
  }

  /** Halves the argument until Taylor's series is short, and squares the sum as often. */
  Complex exp() {
    int halvings =
        (int) Math.sqrt(scale) + Math.max(0, Math.max(re.bitLength(), im.bitLength()) - scale);
    Complex small = new Complex(re, im, scale + halvings);
    Complex sum = of(1, small.scale);
    Complex term = small;
    for (long k = 2; !term.isNegligible(); k++) {
      sum = sum.plus(term);
      term = term.times(small);
      term =
          new Complex(
              term.re.divide(BigInteger.valueOf(k)),
              term.im.divide(BigInteger.valueOf(k)),
              small.scale);
    }
    for (int i = 0; i < halvings; i++) {
      sum = sum.square();
    }
    return new Complex(sum.re.shiftRight(halvings), sum.im.shiftRight(halvings), scale);
  }

  /** Returns the integer that this approximates, and fails if it is not close to one. */
  BigInteger round() {
    BigInteger nearest = re.shiftRight(scale - 1).add(ONE).shiftRight(1);
    if (Math.max(re.subtract(nearest.shiftLeft(scale)).bitLength(), im.bitLength()) > scale - 16) {
      throw new IllegalStateException("too little precision for a class polynomial");
    }
    return nearest;
  }
}
