package certiprime.formats;

import certiprime.prover.Method;
import certiprime.prover.arithmetic.JdkArithmetic;
import certiprime.prover.arithmetic.ProbablePrimes;
import certiprime.prover.certificate.Step;
import certiprime.prover.classical.ClassicalSearch;
import certiprime.prover.engine.Engine;
import certiprime.prover.engine.LocalEngine;
import certiprime.prover.factoring.Effort;
import certiprime.prover.factoring.Factoring;
import certiprime.prover.factoring.PartialFactorization;
import java.math.BigInteger;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The primes below 2^64, which the other formats leave to their reader. */
final class Leaves {
  private Leaves() {}

  static boolean isLeaf(BigInteger n) {
    return n.bitLength() <= 64;
  }

  static boolean isPrimeLeaf(BigInteger n) {
    return isLeaf(n) && ProbablePrimes.passesBpsw(n, JdkArithmetic.INSTANCE);
  }

  /**
   * Returns steps for those of the numbers that are prime leaves. The verifier finds the others
   * unproved.
   */
  static List<Step> prove(Collection<BigInteger> numbers) {
    List<BigInteger> wanted =
        numbers.stream().filter(n -> !Step.isLeaf(n) && isPrimeLeaf(n)).toList();
    Map<BigInteger, Step> steps = new HashMap<>();
    try (LocalEngine engine = new LocalEngine(JdkArithmetic.INSTANCE, 1)) {

      ClassicalSearch search =
          new ClassicalSearch(Set.of(Method.POCKLINGTON), factoring(engine), steps);
      wanted.forEach(n -> search.search(n, (activity, fraction) -> {}));
    }
    return Step.needed(wanted, steps);
  }

  /** Returns the primes of a positive number below 2^64. */
  static List<BigInteger> primesOf(BigInteger m) {
    try (LocalEngine engine = new LocalEngine(JdkArithmetic.INSTANCE, 1)) {
      PartialFactorization factors = new PartialFactorization(m, factoring(engine));
      while (!factors.isFinished()) {
        factors.advance();
      }
      return List.copyOf(factors.powers().keySet());
    }
  }

  private static Factoring factoring(Engine engine) {
    return new Factoring(JdkArithmetic.INSTANCE, engine, List.of(), Effort.unlimited());
  }
}
