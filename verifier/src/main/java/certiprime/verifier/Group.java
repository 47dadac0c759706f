package certiprime.verifier;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Where witnesses work. Without a discriminant D: the units modulo n (section 5.1). With one: the
 * elements γ = (P + √D)/(P − √D) of norm 1 (section 5.2), each held as its trace t = γ + 1/γ. The
 * trace of γ^e is V_e(t), and modulo a prime it is 2 only if γ^e = 1.
 */
record Group(Modulus mod, Optional<BigInteger> discriminant, Judge judge) {
  boolean isMinus() {
    return discriminant.isEmpty();
  }

  /** Returns the group's order if n is prime. */
  BigInteger order() {
    return isMinus() ? mod.n.subtract(ONE) : mod.n.add(ONE);
  }

  String name() {
    return isMinus() ? "n-1" : "n+1";
  }

  /**
   * Takes a base or P for each of some divisors q, whose product divides the order. Checks that
   * g^order = 1 for each such element g, and returns g^(order/q) − 1 for each q.
   */
  Map<BigInteger, BigInteger> differences(Map<BigInteger, BigInteger> witnesses) {
    Map<BigInteger, List<BigInteger>> byValue = new TreeMap<>();
    witnesses.forEach((q, value) -> byValue.computeIfAbsent(value, v -> new ArrayList<>()).add(q));
    Map<BigInteger, BigInteger> powers = new TreeMap<>();
    String fermat = isMinus() ? "minus.fermat" : "plus.fermat";
    BigInteger identity = isMinus() ? ONE : TWO;
    for (BigInteger value : byValue.keySet()) {
      List<BigInteger> divisors = byValue.get(value);
      descend(power(element(value), order().divide(Integers.product(divisors))), divisors, powers);
      BigInteger full = power(Objects.requireNonNull(powers.get(divisors.get(0))), divisors.get(0));
      String message = "the order of witness %s does not divide " + name();
      judge.require(fermat, full.equals(identity), message, value);
    }
    powers.replaceAll((q, x) -> x.subtract(identity));
    return powers;
  }

  /** Stores x^(product/q) for each q in the list, at the cost of log₂(size) powers. */
  private void descend(BigInteger x, List<BigInteger> list, Map<BigInteger, BigInteger> powers) {
    if (list.size() == 1) {
      powers.put(list.get(0), x);
    } else {
      descend(power(x, Integers.product(Integers.half(list, 1))), Integers.half(list, 0), powers);
      descend(power(x, Integers.product(Integers.half(list, 0))), Integers.half(list, 1), powers);
    }
  }

  private BigInteger element(BigInteger value) {
    if (isMinus()) {
      return value;
    }
    BigInteger square = mod.multiply(value, value);
    Optional<BigInteger> inverse = mod.inverse(square.subtract(discriminant.get()));
    judge.require("plus.norm", inverse.isPresent(), "gcd(P^2-D, n) > 1 for P = %s", value);
    return mod.multiply(square.add(discriminant.get()).shiftLeft(1), inverse.orElse(ZERO));
  }

  private BigInteger power(BigInteger x, BigInteger exponent) {
    return isMinus() ? mod.power(x, exponent) : mod.lucas(x, exponent);
  }
}
