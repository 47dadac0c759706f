package certiprime.prover.ecpp;

import java.math.BigInteger;

/**
 * How hard to search at one size. The values come from timing whole proofs. They depend on the size
 * alone, so that every machine finds the same chain.
 */
record Tuning(int bits) {

  /** Returns log₂ of the trial-division bound. */
  int sieveBits() {
    return (int)
        Math.max(16, Math.min(27, Math.round(3 * StrictMath.log(bits) / StrictMath.log(2) - 11)));
  }

  /**
   * Returns how many orders to collect before testing any. It is several times the number that
   * holds one prime, so that only those with the largest gains are tested.
   */
  double orders() {
    return 30 + 5 * bits / (1.78 * sieveBits());
  }

  /** Returns the highest rank of discriminant for the first round. */
  int rank() {
    return (int) (50 + 0.22 * bits);
  }

  /** Returns the least gain in bits that is worth a step. */
  int leastGain() {
    return Math.min(bits / 8, sieveBits() * 3 / 4);
  }

  /** Returns what a bit of gain is worth, in modular powers. */
  double powersPerBit() {
    return 2 + bits / 500.0;
  }

  /** Returns how many orders a new square root must promise. Each failed round lowers it. */
  double ordersPerRoot(int round) {
    return 2.5 / (1 + round);
  }

  /** Returns the most that a curve may cost, in modular powers: about what the search has cost. */
  double dearestCurve(int round) {
    return 300.0 * (1 + round);
  }

  /**
   * Returns what the search below q is likely to cost, in bits of gain. For a short q it matters
   * little.
   */
  double nextSearchInBits(BigInteger q) {
    return bits < 1500 ? 0 : bits / 150.0 / Richness.of(q);
  }
}
