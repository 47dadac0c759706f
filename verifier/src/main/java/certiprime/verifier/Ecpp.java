package certiprime.verifier;

import static certiprime.verifier.Integers.less;
import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.List;

/** The elliptic-curve theorem (section 5.8). */
final class Ecpp {
  // Modulo each prime p of n, Q = s·P has order exactly q. By Hasse's theorem q ≤ (√p + 1)², so the
  // size of q forces p > √n.
  static void check(Json step, Modulus mod, Primes primes) {
    Judge judge = primes.judge();
    BigInteger s = step.get("s").integer();
    BigInteger q = step.get("q").integer();
    judge.require("ecpp.coprime", mod.isUnit(BigInteger.valueOf(6)), "2 or 3 divides n");
    judge.require("ecpp.cofactor", s.signum() > 0 && less(s, q), "0 < s < q is false");
    judge.require("ecpp.size", isLargeEnough(q, mod.n), "q is not above (n^(1/4)+1)^2");
    List<Json> factors = step.has("primes") ? step.get("primes").items() : List.of(step.get("q"));
    primes.requireComplete(factors, q, "q");

    BigInteger a = mod.reduce(step.get("a").integer());
    BigInteger x = mod.reduce(step.get("x").integer());
    BigInteger y = mod.reduce(step.get("y").integer());
    BigInteger b = mod.reduce(y.pow(2).subtract(x.pow(3)).subtract(a.multiply(x)));
    BigInteger delta = a.pow(3).shiftLeft(2).add(b.pow(2).multiply(BigInteger.valueOf(27)));
    judge.require("ecpp.nonsingular", mod.isUnit(delta), "gcd(4a^3+27b^2, n) > 1");

    Modulus.Montgomery ring = mod.new Montgomery();
    Curve curve = new Curve(ring, ring.of(a));
    Curve.Point base = new Curve.Point(ring.of(x), ring.of(y), ring.of(ONE), curve.a());
    Curve.Point point = curve.multiply(base, s);
    // A Z of 0 for q·Q would prove nothing: formulas that break down give that too.
    Curve.Point last = curve.multiply(point, q.subtract(ONE));
    judge.require("ecpp.finite", mod.isUnit(ring.scaled(last.z())), "(q-1)*s*P is not finite");
    judge.require("ecpp.order", curve.areOpposite(last, point), "q*s*P is not at infinity");
    for (Json factor : factors) {
      BigInteger r = factor.integer();
      boolean finite = mod.isUnit(ring.scaled(curve.multiply(point, q.divide(r)).z()));
      judge.require("ecpp.finite", finite, "(q/r)*s*P is not finite for r = %s", r);
    }
  }

  /** For q > 1, q > (n^¼ + 1)² means (√q − 1)⁴ > n, that is q² + 6q + 1 − n > 4(q + 1)√q. */
  private static boolean isLargeEnough(BigInteger q, BigInteger n) {
    BigInteger square = q.add(ONE).pow(2);
    BigInteger u = square.add(q.shiftLeft(2)).subtract(n);
    return u.signum() > 0 && less(square.multiply(q).shiftLeft(4), u.pow(2));
  }
}
