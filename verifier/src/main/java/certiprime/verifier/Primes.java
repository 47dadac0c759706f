package certiprime.verifier;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The primes that a step or claim may cite, and the rules for a list of them (section 3). */
record Primes(Predicate<String> provedEarlier, Judge judge) {
  boolean isProved(Json p) {
    judge.checkpoint();
    return provedEarlier.test(p.text()) || Integers.isSmallPrime(p.integer(), judge);
  }

  /** Checks a list of prime factors of m > 0, and returns m with all their powers divided out. */
  BigInteger cofactor(List<Json> list, BigInteger m, String name) {
    Set<BigInteger> seen = new LinkedHashSet<>();
    long bits = 0;
    for (Json item : list) {
      BigInteger p = item.integer();
      String message = "no earlier step proves %s, and it is not a prime below 2^32";
      judge.require("primes.proved", isProved(item), message, p);
      judge.require("primes.distinct", seen.add(p), "%s is listed twice", p);
      // Keeps the products below about as short as m, whatever the file lists.
      bits += p.bitLength() - 1;
      judge.require("primes.divide", bits < m.bitLength(), "the primes' product exceeds " + name);
    }
    List<BigInteger> primes = List.copyOf(seen);
    Set<BigInteger> dividing = new HashSet<>(Integers.dividing(primes, m, judge));
    for (BigInteger p : primes) {
      judge.require("primes.divide", dividing.contains(p), "%s does not divide " + name, p);
    }
    return Integers.divideOut(primes, m, judge);
  }

  void requireComplete(List<Json> list, BigInteger m, String name) {
    BigInteger rest = cofactor(list, m, name);
    judge.require("primes.complete", rest.equals(ONE), "the primes miss %s of " + name, rest);
  }
}
