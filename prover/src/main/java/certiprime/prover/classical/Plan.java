package certiprime.prover.classical;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import certiprime.prover.Method;
import certiprime.prover.arithmetic.Numbers;
import certiprime.prover.certificate.Step;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The method and the primes that a step will use, before witnesses are found for them. */
record Plan(Method method, BigInteger n, Part minus, Part plus) {
  /**
   * Primes of n − 1 or of n + 1, with their full powers.
   *
   * @param bound the cofactor has no prime below this; 1 if the cofactor does not count
   */
  record Part(NavigableMap<BigInteger, BigInteger> powers, BigInteger bound) {
    static Part none() {
      return new Part(new TreeMap<>(), ONE);
    }

    BigInteger factored() {
      return Numbers.product(List.copyOf(powers.values()));
    }

    boolean bounded() {
      return !bound.equals(ONE);
    }

    Part without(Collection<BigInteger> primes) {
      NavigableMap<BigInteger, BigInteger> kept = new TreeMap<>(powers);
      primes.forEach(kept::remove);
      return new Part(kept, bound);
    }

    Part unbounded() {
      return new Part(powers, ONE);
    }

    Part halfBound() {
      return new Part(powers, bound.shiftRight(1));
    }
  }

  Plan withMinus(Part part) {
    return new Plan(method, n, part, plus);
  }

  Plan withPlus(Part part) {
    return new Plan(method, n, minus, part);
  }

  Stream<BigInteger> primes() {
    return Stream.concat(minus.powers.keySet().stream(), plus.powers.keySet().stream());
  }

  /** Estimates the cost of checking this step and the proofs below it. */
  double cost() {
    double powers = (method == Method.LUCAS ? 0 : 1) + (plus.powers.isEmpty() ? 0 : 2);
    powers += (minus.bounded() ? 1 : 0) + (plus.bounded() ? 2 : 0);
    return powers + primes().filter(p -> !Step.isLeaf(p)).mapToDouble(this::subproofCost).sum();
  }

  private double subproofCost(BigInteger prime) {
    return 4 + 20.0 * prime.bitLength() / n.bitLength();
  }

  /** Returns whether the size rule of the method holds (SPEC.md sections 5.4 to 5.7). */
  boolean suffices() {
    BigInteger f1 = minus.factored();
    BigInteger f2 = plus.factored();
    return switch (method) {
      case PRATT, SELFRIDGE -> f1.equals(n.subtract(ONE));
      case POCKLINGTON -> n.testBit(0) && pocklington(f1, minus.bound());
      case LUCAS -> n.testBit(0) && lucas(f2, plus.bound());
      case COMBINED ->
          n.testBit(0) && combined(f1.multiply(minus.bound()), f2.multiply(plus.bound()));
      case ECPP -> false;
    };
  }

  private boolean pocklington(BigInteger f, BigInteger b) {
    BigInteger least = f.multiply(b).add(ONE);
    BigInteger r = n.subtract(ONE).divide(f).mod(f.shiftLeft(1));
    return isBelow(least, least.max(f.shiftLeft(1).add(r).subtract(b).multiply(f).add(ONE)));
  }

  private boolean lucas(BigInteger f, BigInteger b) {
    BigInteger least = f.multiply(b).subtract(ONE);
    BigInteger r = n.add(ONE).divide(f).add(f).mod(f.shiftLeft(1)).subtract(f);
    // For F ≤ 2 the square test can fail on a prime.
    BigInteger other = f.shiftLeft(1).subtract(r.abs()).add(b).multiply(f).add(ONE);
    return isBelow(least, f.compareTo(TWO) > 0 ? other : least);
  }

  private boolean combined(BigInteger g1, BigInteger g2) {
    BigInteger twice = g1.multiply(g2).add(TWO).multiply(g1.add(ONE).max(g2.subtract(ONE)));
    return n.shiftLeft(1).compareTo(twice) < 0;
  }

  private boolean isBelow(BigInteger a, BigInteger b) {
    return n.compareTo(a.multiply(b)) < 0;
  }
}
