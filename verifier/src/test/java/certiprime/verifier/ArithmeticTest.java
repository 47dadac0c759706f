package certiprime.verifier;

import static certiprime.verifier.Build.big;
import static certiprime.verifier.Build.ignoring;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The verifier's arithmetic against {@link Oracle} and BigInteger. */
class ArithmeticTest {
  private static final Judge JUDGE = ignoring();

  /** Around the ends of 32-bit, 64-bit and 58-bit words; 16 spare bits move the last kind. */
  static IntStream sizes() {
    return IntStream.of(8, 32, 42, 58, 64, 100, 116, 128, 158, 256, 506)
        .flatMap(bits -> IntStream.of(bits - 1, bits, bits + 1));
  }

  private static List<BigInteger> moduli(int bits, Random random) {
    BigInteger top = ONE.shiftLeft(bits);
    List<BigInteger> moduli =
        new ArrayList<>(
            List.of(
                top.subtract(ONE),
                top.shiftRight(1).add(ONE),
                new BigInteger(bits, random).setBit(bits - 1).setBit(0)));
    for (int kBits : new int[] {2, 33, 64, 65}) {
      BigInteger even = new BigInteger(kBits, random).setBit(kBits - 1).setBit(0).shiftLeft(bits);
      moduli.addAll(List.of(even.add(ONE), even.subtract(ONE)));
    }
    return moduli;
  }

  private static List<BigInteger> operands(BigInteger n, Random random) {
    return List.of(
        ZERO,
        ONE,
        ONE.negate(),
        n,
        n.subtract(ONE),
        n.add(ONE),
        n.pow(2).subtract(ONE),
        new BigInteger(n.bitLength(), random),
        new BigInteger(3 * n.bitLength(), random).negate());
  }

  @ParameterizedTest
  @MethodSource("sizes")
  void residues(int bits) {
    Random random = new Random(bits);
    List<BigInteger> moduli = moduli(bits, random);
    moduli.add(ONE.shiftLeft(bits));
    moduli.add(ONE.shiftLeft(bits).add(TWO));
    for (BigInteger n : moduli) {
      Modulus mod = new Modulus(n, JUDGE);
      for (BigInteger x : operands(n, random)) {
        BigInteger e = new BigInteger(40, random).add(ONE).shiftLeft(random.nextInt(4));
        assertEquals(x.mod(n), mod.reduce(x));
        assertEquals(x.multiply(e).mod(n), mod.multiply(x, e));
        assertEquals(x.modPow(e, n), mod.power(x, e));
        assertEquals(Oracle.lucas(x, e, n), mod.lucas(x, e));
        boolean unit = x.gcd(n).equals(ONE);
        assertEquals(unit, mod.isUnit(x));
        assertEquals(unit ? Optional.of(x.modInverse(n)) : Optional.empty(), mod.inverse(x));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {8192, 8193})
  void powersOnEitherSideOfTheSwitchToOurOwnLoop(int bits) {
    Random random = new Random(bits);
    for (BigInteger n : moduli(bits, random)) {
      BigInteger x = new BigInteger(bits + 9, random).negate();
      for (BigInteger e : List.of(ZERO, ONE, new BigInteger(20, random))) {
        assertEquals(x.modPow(e, n), new Modulus(n, JUDGE).power(x, e));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("sizes")
  void jacobiSymbols(int bits) {
    Random random = new Random(bits);
    BigInteger p = BigInteger.probablePrime(bits, random);
    for (int small = 1; small < 30; small += 2) {
      BigInteger n = p.multiply(big(small));
      for (BigInteger x : operands(n, random)) {
        assertEquals(
            Oracle.legendre(x, p) * Oracle.jacobi(x, big(small)), new Modulus(n, JUDGE).jacobi(x));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("sizes")
  void montgomeryProductsOfOperandsUpToTheirStatedRange(int bits) {
    Random random = new Random(bits);
    for (BigInteger n : moduli(bits, random)) {
      Modulus.Montgomery ring = new Modulus(n, JUDGE).new Montgomery();
      long[] zero = ring.of(ZERO);
      BigInteger unscale = ring.scaled(ring.of(ONE)).modInverse(n);
      List<BigInteger> values = new ArrayList<>(operands(n, random));
      values.add(unscale.negate()); // Held as n − 1, the largest residue.
      for (BigInteger x : values) {
        for (int sign : new int[] {16, -16}) {
          long[] wide = ring.sum(16, ring.sum(sign, ring.of(x), 0, zero), 0, zero);
          BigInteger y = values.get(random.nextInt(values.size()));
          long[] product =
              ring.times(ring.times(wide, wide), ring.sum(-9, ring.of(y), 7, ring.of(x)));
          BigInteger expected =
              x.pow(2).shiftLeft(16).multiply(x.multiply(big(7)).subtract(y.multiply(big(9))));
          assertEquals(expected.mod(n), ring.scaled(product).multiply(unscale).mod(n));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("sizes")
  void curveMultiples(int bits) {
    Random random = new Random(bits);
    BigInteger p = BigInteger.probablePrime(Math.max(bits, 30), random);
    Modulus.Montgomery ring = new Modulus(p, JUDGE).new Montgomery();
    Oracle.Point point = Oracle.Point.random(p, random);
    Curve curve = new Curve(ring, ring.of(point.a()));
    Function<Oracle.Point, Curve.Point> lift =
        q -> new Curve.Point(ring.of(q.x()), ring.of(q.y()), ring.of(ONE), curve.a());
    BigInteger top = ONE.shiftLeft(Math.min(bits, 160));
    for (BigInteger k :
        List.of(
            ONE, TWO, big(3), top, top.add(ONE), top.subtract(ONE), new BigInteger(140, random))) {
      Curve.Point ours = curve.multiply(lift.apply(point), k);
      Oracle.Point expected = point.times(k);
      assertNotEquals(ZERO, ring.scaled(ours.z()));
      assertTrue(curve.areOpposite(ours, lift.apply(expected.negate())));
      assertFalse(curve.areOpposite(ours, lift.apply(expected)));
      assertFalse(
          curve.areOpposite(
              ours,
              lift.apply(
                  Oracle.Point.of(p, point.a(), expected.x().add(ONE), expected.y().negate()))));
    }
  }

  @Test
  void smallPrimesAndSquares() {
    LongStream squares = LongStream.of(65519, 65521).map(p -> p * p);
    LongStream edge = LongStream.range((1L << 32) - 20, (1L << 32) + 20);
    LongStream.concat(LongStream.range(-9, 3000), LongStream.concat(squares, edge))
        .forEach(
            n -> {
              assertEquals(
                  n < 1L << 32 && Oracle.isPrime(big(n)),
                  Integers.isSmallPrime(big(n), JUDGE),
                  "" + n);
              assertEquals(Math.sqrt((double) n) % 1 == 0, Integers.isSquare(big(n)), "" + n);
            });
  }

  @Test
  void dividingOutPrimePowers() {
    Random random = new Random(1);
    List<BigInteger> primes = Stream.iterate(TWO, BigInteger::nextProbablePrime).limit(40).toList();
    for (int round = 0; round < 200; round++) {
      BigInteger m =
          primes.stream()
              .map(p -> p.pow(random.nextInt(3) * random.nextInt(9)))
              .reduce(ONE, BigInteger::multiply);
      List<BigInteger> some = primes.stream().filter(p -> random.nextBoolean()).toList();
      assertEquals(
          some.stream().reduce(m, (rest, p) -> Oracle.without(p, rest)),
          Integers.divideOut(some, m, JUDGE));
      assertEquals(
          some.stream().filter(p -> m.mod(p).signum() == 0).toList(),
          Integers.dividing(some, m, JUDGE));
    }
  }
}
