package certiprime.verifier;

import static certiprime.verifier.Integers.less;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** The theorems that rest on factors of n − 1 and n + 1. Each returns only if n is prime. */
final class Classical {
  // Section 5.4, for pratt too. Each prime power in n − 1 divides the order of its base, and so
  // divides φ(n). Hence φ(n) = n − 1.
  static void selfridge(Json step, Modulus mod, Primes primes) {
    Judge judge = primes.judge();
    Group group = new Group(mod, Optional.empty(), judge);
    List<Json> listed = step.has("base") ? step.get("primes").items() : Side.listedPrimes(step);
    primes.requireComplete(listed, group.order(), "n-1");
    var differences = group.differences(Side.values(step, listed, group));
    String message = "base^((n-1)/q) is 1 for q = %s";
    differences.forEach((q, x) -> judge.require("minus.order", x.signum() != 0, message, q));
  }

  // Section 5.5. A composite n is (cF + 1)(dF + 1) with c, d ≥ B.
  static void pocklington(Json step, Modulus mod, Primes primes) {
    Side side = Side.check(step, mod, primes);
    BigInteger least = side.reach().add(ONE);
    if (less(mod.n, least.pow(2))) {
      return;
    }
    // R = 2F·(cd/2) + (c + d). Write R = 2F·s + r; then c + d is r, or at least r + 2F.
    BigInteger twoF = side.f().shiftLeft(1);
    BigInteger s = side.rest().divide(twoF);
    BigInteger r = side.rest().remainder(twoF);
    // If c + d ≥ r + 2F, then n is at least the product for c = B.
    BigInteger other = r.add(twoF).subtract(side.b()).multiply(side.f()).add(ONE);
    boolean enough = less(mod.n, least.multiply(other));
    primes.judge().require("pocklington.size", enough, "too little of n-1 is factored");
    // If c + d = r, then cd = 2s > 0, and r² − 8s = (c − d)².
    boolean splits = s.signum() > 0 && Integers.isSquare(r.pow(2).subtract(s.shiftLeft(3)));
    primes.judge().require("pocklington.square", !splits, "r^2-8s is a square");
  }

  // Section 5.6. Since (D/n) = −1, a composite n is (cF + 1)(dF − 1) with c, d ≥ B.
  static void lucas(Json step, Modulus mod, Primes primes) {
    Side side = Side.check(step, mod, primes);
    BigInteger least = side.reach().subtract(ONE);
    if (less(mod.n, least.pow(2))) {
      return;
    }
    // R = 2F·(cd/2) + (d − c). Write R = 2F·s + r with −F ≤ r < F; then d − c is r, or at least
    // 2F − |r| in size.
    BigInteger twoF = side.f().shiftLeft(1);
    BigInteger s = side.rest().add(side.f()).divide(twoF);
    BigInteger r = side.rest().subtract(s.multiply(twoF));
    // If |d − c| ≥ 2F − |r|, then n is at least the product for d = B.
    BigInteger other = side.b().add(twoF).subtract(r.abs()).multiply(side.f()).add(ONE);
    boolean enough = less(mod.n, least.multiply(other));
    primes.judge().require("lucas.size", enough, "too little of n+1 is factored");
    // If d − c = r, then cd = 2s > 0, and r² + 8s = (c + d)².
    boolean splits = s.signum() > 0 && Integers.isSquare(r.pow(2).add(s.shiftLeft(3)));
    primes.judge().require("lucas.square", !splits, "r^2+8s is a square");
  }

  // Section 5.7. A composite n is u·v with (D/u) = 1 and (D/v) = −1. Both moduli divide u − 1 and
  // share at most a factor 2, so u ≥ 1 + G₁G₂/2. And v ≥ G₁ + 1 and v ≥ G₂ − 1.
  static void combined(Json step, Modulus mod, Primes primes) {
    BigInteger g1 = Side.check(step.get("minus"), mod, primes).reach();
    BigInteger g2 = Side.check(step.get("plus"), mod, primes).reach();
    BigInteger twiceU = g1.multiply(g2).add(TWO);
    BigInteger v = g1.add(ONE).max(g2.subtract(ONE));
    boolean enough = less(mod.n.shiftLeft(1), twiceU.multiply(v));
    primes.judge().require("combined.size", enough, "too little of n-1 and n+1 is factored");
  }
}
