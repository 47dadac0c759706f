package certiprime.verifier;

import static certiprime.verifier.Integers.less;
import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What a step has shown about n − 1 or n + 1, which is f·rest (sections 5.1 to 5.3). Each prime p
 * of n is ±1 modulo f·c for some c ≥ b: +1 on the minus side, and (D/p) on the plus side. Its reach
 * is f·b.
 */
record Side(BigInteger f, BigInteger rest, BigInteger b, BigInteger reach) {
  /** Checks an object with "witnesses", perhaps a "cofactor", and for n + 1 a "discriminant". */
  static Side check(Json side, Modulus mod, Primes primes) {
    Judge judge = primes.judge();
    judge.require("n.odd", mod.n.testBit(0), "n is even");
    Group group = new Group(mod, Optional.empty(), judge);
    if (side.has("discriminant")) {
      BigInteger d = side.get("discriminant").integer();
      judge.require("plus.jacobi", mod.jacobi(d) == -1, "the Jacobi symbol (D/n) is not -1");
      group = new Group(mod, Optional.of(d), judge);
    }
    String valueKey = group.isMinus() ? "base" : "p";
    BigInteger rest = primes.cofactor(listedPrimes(side), group.order(), group.name());
    checkWitnesses(group, values(side, listedPrimes(side), group));
    BigInteger bound = ONE;
    if (side.has("cofactor")) {
      bound = side.get("cofactor").get("bound").integer();
      judge.require("cofactor.bound", less(ONE, bound), "the bound is less than 2");
      boolean rough = !Integers.hasFactorBelow(bound.intValue(), rest, judge);
      judge.require("cofactor.rough", rough, "the cofactor has a prime factor below %s", bound);
      checkWitnesses(group, Map.of(rest, side.get("cofactor").get(valueKey).integer()));
    }
    BigInteger f = group.order().divide(rest);
    return new Side(f, rest, bound, f.multiply(bound));
  }

  static List<Json> listedPrimes(Json side) {
    return side.get("witnesses").items().stream().map(witness -> witness.get("prime")).toList();
  }

  /** Returns the base or P for each listed prime. A pratt step has one base for all. */
  static Map<BigInteger, BigInteger> values(Json side, List<Json> listed, Group group) {
    Map<BigInteger, BigInteger> values = new TreeMap<>();
    for (int i = 0; i < listed.size(); i++) {
      group.judge().checkpoint();
      Json holder = side.has("base") ? side : side.get("witnesses").items().get(i);
      values.put(listed.get(i).integer(), holder.get(group.isMinus() ? "base" : "p").integer());
    }
    return values;
  }

  // Modulo each prime p of n, the witness's order divides the group's order but not order/q. So it
  // holds the full power of q (or, for the cofactor, some prime of it), and it divides p ∓ 1.
  // "Not 1 modulo n" would show that for one p only; the gcd shows it for all.
  private static void checkWitnesses(Group group, Map<BigInteger, BigInteger> witnesses) {
    Modulus mod = group.mod();
    Map<BigInteger, BigInteger> differences = group.differences(witnesses);
    // A product is a unit only if every factor is: one gcd serves unless there is a fault to name.
    boolean all = mod.isUnit(differences.values().stream().reduce(ONE, mod::multiply));
    String rule = group.isMinus() ? "minus.gcd" : "plus.gcd";
    String message = "the witness for the factor %s of " + group.name() + " fails its gcd with n";
    differences.forEach((q, x) -> group.judge().require(rule, all || mod.isUnit(x), message, q));
  }
}
