package certiprime.prover.tuning;

/**
 * The search for one link of a chain, for an n of this length. Costs are in powers modulo n. They
 * are formulas, fitted to timings with GMP, so that every machine makes the same choices.
 */
public record ChainTuning(int bits) {
  /** Enough work to outweigh handing out a task. */
  public static final int DISCRIMINANTS_PER_TASK = 256;

  /** What an n + 1 step costs to make and check. An n − 1 step counts as free. */
  public static final double LUCAS_STEP_COST = 5;

  /** The same for a curve step, beside the cost of building its curve. */
  public static final double CURVE_STEP_COST = 20;

  /** Above this length, no pseudoprime to base 2 is ever met by chance. */
  public static final int ONE_TEST_BITS = 256;

  /** Up to here, Pollard's rho is a quicker way to finish than another curve. */
  private static final int RHO_BITS = 80;

  /** Returns the window for a multiplier of this length. A short one does not repay the table. */
  public static int window(int multiplierBits) {
    return multiplierBits > 400 ? 4 : 1;
  }

  /** Returns the microseconds of one modular product of this length. */
  private static double productMicros(double length) {
    double limbs = length / 64 + 1;
    return 0.05 + 0.006 * limbs * Math.sqrt(limbs) * (0.4 + Math.min(2.2, Math.sqrt(limbs) / 12));
  }

  /** Returns the microseconds of one power. */
  public double powerMicros() {
    return bits * productMicros(bits);
  }

  /** Returns the seconds of so many powers. */
  public double seconds(double powers) {
    return powers * powerMicros() / 1e6;
  }

  /**
   * Returns the highest level of factoring to try on n ± 1, before a curve. The user's own number
   * may be special, so it gets the hints and all the rest; the others get trial division alone.
   */
  public int factoringLevel(boolean first) {
    if (bits <= RHO_BITS) {
      return FactoringTuning.RHO_LEVEL;
    }
    return first ? Integer.MAX_VALUE : 0;
  }

  /** Returns the allowance for that factoring: a hundredth of a chain's cost, or 50 powers. */
  public double factoringSeconds() {
    double size = bits / 2048.0;
    double share = Math.min(0.08 * size * size * size * size, 50e-6 * powerMicros());
    return bits <= RHO_BITS ? 0.02 : share;
  }

  /** Returns log₂ of the sieve's bound. At the cap, the product of the primes takes 190 MB. */
  public int sieveBits() {
    double log = StrictMath.log(bits) / StrictMath.log(2);
    return (int) Math.max(16, Math.min(30, Math.round(2.4 * log - 4)));
  }

  /**
   * Returns how many ranges the sieve's primes are cut into: a power of 2. Each range needs a tree
   * of its own, so a short sieve stays whole, and curves fill the other cores.
   */
  public int sieveRanges() {
    return 1 << (sieveBits() <= 26 ? 0 : Math.max(1, sieveBits() - 28));
  }

  /**
   * Returns how many groups so many orders are cut into. A short product has a cheap tree, but
   * takes longer to reduce the primes by. A long sieve accepts that, to use cores that would idle.
   */
  public int sieveGroups(int orders, int cores) {
    long most = Math.max(1 << 22, (1L << sieveBits()) / sieveRanges() / 8);
    int thrifty = (int) (((long) orders * bits + most - 1) / most);
    int busy = sieveRanges() == 1 ? 0 : Math.min(cores * 3 / 4 / sieveRanges(), orders / 16);
    return Math.max(thrifty, busy);
  }

  /** Returns the cost of one round's sieve. */
  public double sieveCost() {
    return 0.006 * (1L << sieveBits()) / powerMicros() + 0.03 * orders(0);
  }

  /**
   * Returns how many orders to collect before testing any. It is several times the number that
   * holds one prime, so that only those with the largest gains are tested.
   */
  public double orders(int round) {
    return (20 + 5 * bits / (1.78 * sieveBits())) / (round == 0 ? 1 : 2);
  }

  /** Returns the most square roots for one round, even if they give too few orders. */
  public int mostRoots(int round) {
    return (12 + bits / 100) / (round == 0 ? 1 : 2);
  }

  /** Returns the largest discriminant to form with a prime. Their table must stay cheap. */
  public long largestDiscriminant(int round, int prime) {
    long usual = Math.min(1 << 26, (long) bits * bits * 3 / 10);
    return Math.max(usual * (1 + round / 4), 64L * prime);
  }

  /** Returns the cost of trying one discriminant. */
  public double traceCost() {
    return (2 + bits / 600.0 + 2 * productMicros(bits)) / powerMicros();
  }

  /** Returns how many weighted orders a discriminant must promise, to repay trying it. */
  public double leastOrders(int round) {
    return 2.5 * traceCost() / (1 + round);
  }

  /** Returns an order's chance to be tested, against that of one whose curve is the cheapest. */
  public double weight(double curveCost, int round) {
    double leastTower = towerCost(20, 2, 3);
    double extra = Math.max(0, curveCost - twistCost(2) - leastTower);
    double x = extra / ((4 * powersPerBit() + leastTower) * (1 + round));
    return 1 / (1 + x * (1 + x * (0.5 + x / 6))); // Close to e^−x.
  }

  /** Returns the least gain in bits that is worth a step. */
  public int leastGain() {
    return Math.min(bits / 8, sieveBits() / 2);
  }

  /**
   * Returns what a bit of gain is worth. That is about twice what it costs to find, since a shorter
   * chain also saves each reader time.
   */
  private double powersPerBit() {
    return 2.4 + Math.min(bits / 420.0, 14 + bits / 2500.0);
  }

  /**
   * Returns a link's gain in bits, less what its step will cost, and the roots and the twist for
   * its q. If q is 1 modulo 4, the twist nearly always takes just one power.
   */
  public double worth(int gain, double cost, double richness, boolean oneModFour) {
    double next = 0.03 * bits / richness + (oneModFour ? 0 : twistCost(2));
    return gain - (cost + next) / powersPerBit();
  }

  /** Returns the cost of finding the right twist. */
  public double twistCost(int twists) {
    return 5.0 * twists;
  }

  /** Returns the degree above which polynomials modulo n are multiplied as long integers. */
  public int schoolbookDegree() {
    return Math.max(21, 400_000 / bits);
  }

  /** Returns the cost of a root at each level of a tower: one for each prime of h. */
  public double rootsCost(int h) {
    double cost = 0;
    int rest = h;
    for (int p = 2; rest > 1; p = p * p > rest ? rest : p + 1) {
      for (; rest % p == 0; rest /= p) {
        cost += p == 2 ? 1.1 : p == 3 ? 8 : 1.4 * p * Math.min(p, schoolbookDegree());
      }
    }
    return cost;
  }

  /** Returns the cost of the tower itself, for an invariant that is so much shorter than j. */
  public double towerCost(int size, int h, int shortening) {
    double precision = 100 + h + 15 * Math.sqrt(size) / shortening;
    return (h + 3) * (150 + 0.1 * h) * (0.5 + 1.5 * productMicros(precision)) / powerMicros();
  }

  /** Returns the expected cost of a whole chain from here, in microseconds of one core. */
  public double chainMicros() {
    return powerMicros() * bits * (0.8 + bits / 9000.0);
  }

  /** Returns the same for checking that chain. */
  public double checkMicros() {
    return powerMicros() * bits * 0.05;
  }
}
