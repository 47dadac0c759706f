package certiprime.prover.ecpp;

import java.io.Serializable;
import java.util.List;

/**
 * A fundamental discriminant d < 0.
 *
 * @param factors the signed primes (−4, ±8, and ±p ≡ 1 mod 4) whose product is d
 * @param rank how dear it is to use; see {@link Discriminants}
 */
record Discriminant(int d, int classNumber, List<Integer> factors, int rank)
    implements Serializable {
  /** If each factor is a square modulo n, this d gives curves for one n in so many. */
  int odds() {
    return classNumber >> (factors.size() - 1);
  }

  /** Returns how many orders it is expected to give, if each factor is a square modulo n. */
  double expectedOrders() {
    return (double) twists(d) / odds();
  }

  /** Returns how many twists its curves have, and so how many orders. */
  static int twists(int d) {
    return d == -3 ? 6 : d == -4 ? 4 : 2;
  }

  /** Estimates the cost of building a curve modulo an n of this length, in modular powers. */
  double curveCost(int bits) {
    double cost = 7.0 * twists(d);
    int rest = classNumber;
    int largest = 1;
    for (int p = 2; rest > 1; p++) {
      for (; rest % p == 0; rest /= p) {
        cost += p == 2 ? 1 : 1.7 * p * p;
        largest = p;
      }
    }
    double precision = (4.5 * Math.sqrt(-d) + 25.0 * classNumber) / (d % 3 == 0 ? 1 : 3) + 200;
    double products = classNumber * (300 + 6.0 * classNumber / largest);
    // Fitted to profiles: a complex product in Java is dear beside a power in GMP.
    return cost
        + 5 * products * (precision * precision + 4e5) / bits / ((double) bits * bits + 1e5);
  }
}
