package certiprime.prover.ecpp;

/**
 * How hard to search at one size. The values come from timing whole proofs. They depend on the size
 * alone, so that every machine finds the same chain.
 */
record Tuning(int bits) {
  static final double A = Double.parseDouble(System.getProperty("A", "11"));
  static final double B = Double.parseDouble(System.getProperty("B", "5"));
  static final double C = Double.parseDouble(System.getProperty("C", "500"));

  /** Returns log₂ of the trial-division bound. */
  int sieveBits() {
    return (int)
        Math.max(16, Math.min(27, Math.round(3 * StrictMath.log(bits) / StrictMath.log(2) - A)));
  }

  /**
   * Returns how many orders to collect before testing any. It is several times the number that
   * holds one prime, so that only those with the largest gains are tested.
   */
  double orders() {
    return 30 + B * bits / (1.78 * sieveBits());
  }

  /** Returns the least gain in bits that is worth a step. */
  int leastGain() {
    return Math.min(bits / 8, sieveBits() * 3 / 4);
  }

  /** Returns what a bit of gain is worth, in modular powers. */
  double powersPerBit() {
    return 2 + bits / C;
  }
}
