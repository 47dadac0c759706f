package certiprime.verifier;

import static certiprime.verifier.Integers.divides;
import static certiprime.verifier.Integers.less;
import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.List;

/** What a certificate says about its number (SPEC.md section 4). */
final class Claims {
  /** Returns only if the claim is true, given the proved primes. Nothing else accepts a file. */
  static Verdict check(Json claim, Modulus mod, Primes primes) {
    Judge judge = primes.judge();
    if (claim.has("factor")) {
      BigInteger d = claim.get("factor").integer();
      boolean holds = less(ONE, d) && less(d, mod.n) && divides(d, mod.n);
      judge.require("claim.factor", holds, "%s is not a proper factor of n", d);
      return new Verdict.Composite(mod.n);
    } else if (claim.has("witness")) {
      BigInteger a = claim.get("witness").integer();
      judge.require("claim.witness", isWitness(a, mod), "%s is not a Miller-Rabin witness", a);
      return new Verdict.Composite(mod.n);
    } else if (claim.has("primes")) {
      List<Json> list = claim.get("primes").items();
      primes.requireComplete(list, mod.n, "n");
      return new Verdict.Factored(mod.n, list.stream().map(Json::integer).toList());
    }
    String message = "no step proves %s, and it is not a prime below 2^32";
    judge.require("claim.proved", primes.isProved(claim.get("n")), message, mod.n);
    return new Verdict.Prime(mod.n);
  }

  // Let n − 1 = u·2^t. Modulo a prime, a^(n−1) = 1 for a ≠ 0, and 1 has no square roots but ±1. So
  // a^u = 1, or −1 is among a^u, a^2u, …, a^((n−1)/2).
  private static boolean isWitness(BigInteger a, Modulus mod) {
    BigInteger minusOne = mod.n.subtract(ONE);
    int t = minusOne.getLowestSetBit();
    BigInteger x = mod.power(a, minusOne.shiftRight(t));
    boolean witness = mod.reduce(a).signum() != 0 && !x.equals(ONE);
    for (int i = 0; i < t; i++) {
      witness &= !x.equals(minusOne);
      x = mod.multiply(x, x);
    }
    return witness;
  }
}
