package certiprime.verifier;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Divisibility and size of integers. Nothing here works modulo the number under proof. */
final class Integers {
  static boolean divides(BigInteger d, BigInteger m) {
    return m.remainder(d).signum() == 0;
  }

  static boolean less(BigInteger a, BigInteger b) {
    return a.compareTo(b) < 0;
  }

  static boolean isSquare(BigInteger m) {
    return m.signum() >= 0 && m.sqrtAndRemainder()[1].signum() == 0;
  }

  /** Returns whether p is a prime below 2^32, by trial division. */
  static boolean isSmallPrime(BigInteger p, Judge judge) {
    boolean small = less(ONE, p) && p.bitLength() <= 32;
    return small && !hasFactorBelow(p.sqrt().intValue() + 1, p, judge);
  }

  /** Returns whether a prime below the bound divides m, by the sieve of Eratosthenes. */
  static boolean hasFactorBelow(int bound, BigInteger m, Judge judge) {
    BitSet composite = new BitSet();
    for (int p = 2; p < bound; p = composite.nextClearBit(p + 1)) {
      judge.checkpoint();
      if (divides(BigInteger.valueOf(p), m)) {
        return true;
      }
      for (long multiple = (long) p * p; multiple < bound; multiple += p) {
        composite.set((int) multiple);
      }
    }
    return false;
  }

  // The next three work on halves of a list, so that thousands of primes cost little more than one.

  static BigInteger product(List<BigInteger> list) {
    if (list.size() <= 1) {
      return list.isEmpty() ? ONE : list.get(0);
    }
    return product(half(list, 0)).multiply(product(half(list, 1)));
  }

  /** Returns the members of the list that divide m. */
  static List<BigInteger> dividing(List<BigInteger> list, BigInteger m, Judge judge) {
    judge.checkpoint();
    BigInteger rest = m.remainder(product(list));
    if (rest.signum() == 0 || list.size() == 1) {
      return rest.signum() == 0 ? list : List.of();
    }
    List<BigInteger> found = new ArrayList<>(dividing(half(list, 0), rest, judge));
    found.addAll(dividing(half(list, 1), rest, judge));
    return found;
  }

  /** Returns m > 0 with every power of the members, coprime and above 1, divided out. */
  static BigInteger divideOut(List<BigInteger> list, BigInteger m, Judge judge) {
    List<BigInteger> found = dividing(list, m, judge);
    if (found.isEmpty()) {
      return m;
    }
    // Once the squares are gone, each member divides at most once.
    BigInteger rest = divideOut(found.stream().map(d -> d.pow(2)).toList(), m, judge);
    return rest.divide(product(dividing(found, rest, judge)));
  }

  /** Returns the first (0) or second (1) half. */
  static <T> List<T> half(List<T> list, int which) {
    return list.subList(which * list.size() / 2, (which + 1) * list.size() / 2);
  }
}
