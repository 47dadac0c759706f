package certiprime.prover.factoring;

import certiprime.prover.arithmetic.Numbers;
import certiprime.prover.arithmetic.SmallPrimes;
import certiprime.prover.arithmetic.Stopped;
import java.math.BigInteger;
import java.util.Optional;

/** Recognizes powers, which the other methods split slowly or not at all. */
final class PerfectPowers {
  private PerfectPowers() {}

  /** Returns an r with m = r^k and k > 1, for an m that trial division has left. */
  static Optional<BigInteger> root(BigInteger m) {
    int maxExponent = m.bitLength() / Integer.numberOfTrailingZeros(TrialDivision.BOUND);
    for (int k : SmallPrimes.below(maxExponent + 1).toArray()) {
      Stopped.check();
      BigInteger root = Numbers.root(m, k);
      if (root.pow(k).equals(m)) {
        return Optional.of(root);
      }
    }
    return Optional.empty();
  }
}
