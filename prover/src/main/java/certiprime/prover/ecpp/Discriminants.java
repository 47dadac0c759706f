package certiprime.prover.ecpp;

import certiprime.prover.arithmetic.Stopped;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * All fundamental discriminants, in an endless order of rising cost. A discriminant costs more the
 * larger its primes (each needs a square root), the longer its odds, the larger it is, and the
 * larger the primes of its class number (each needs a root of a polynomial of that degree).
 */
final class Discriminants {
  private static List<Discriminant> table = List.of();
  private static int reach;

  private Discriminants() {}

  /** Returns a start of the order that is longer than {@code length}. */
  static synchronized List<Discriminant> beyond(int length) {
    while (table.size() <= length) {
      int wider = Math.max(100, reach + reach / 2);
      table = upTo(wider);
      reach = wider;
    }
    return table;
  }

  private record Ranked(int rank, Discriminant discriminant) {}

  private static List<Discriminant> upTo(int maxRank) {
    int limit = Math.multiplyExact(maxRank, maxRank);
    int[] forms = countForms(limit);
    int[] largestPrime = new int[limit + 1];
    for (int p = 2; p <= limit; p++) {
      if (largestPrime[p] == 0) {
        for (int multiple = p; multiple <= limit; multiple += p) {
          largestPrime[multiple] = p;
        }
      }
    }
    List<Ranked> ranked = new ArrayList<>();
    for (int size = 3; size <= limit; size++) {
      int h = forms[size];
      long rank =
          Math.max(
              (int) Math.sqrt(size) + 1,
              Math.max(3L * largestPrime[size] / 4, 6L * largestPrime[h] * largestPrime[h]));
      List<Integer> factors =
          h == 0 || rank > maxRank ? List.of() : signedPrimes(size, largestPrime);
      if (!factors.isEmpty()) {
        Discriminant d = new Discriminant(-size, h, factors);
        ranked.add(new Ranked(Math.max((int) rank, 14 * d.odds()), d));
      }
    }
    ranked.removeIf(r -> r.rank > maxRank);
    ranked.sort(Comparator.comparingInt(Ranked::rank));
    return ranked.stream().map(Ranked::discriminant).toList();
  }

  /** Counts the reduced forms of each discriminant −i, which for a fundamental one gives h. */
  private static int[] countForms(int limit) {
    int[] forms = new int[limit + 1];
    for (int a = 1; 3L * a * a <= limit; a++) {
      Stopped.check();
      for (int b = 0; b <= a; b++) {
        int signs = b == 0 || b == a ? 1 : 2;
        int first = 4 * a * a - b * b;
        for (int size = first; size <= limit; size += 4 * a) {
          forms[size] += size == first ? 1 : signs;
        }
      }
    }
    return forms;
  }

  /** Returns nothing unless −size is fundamental. */
  private static List<Integer> signedPrimes(int size, int[] largestPrime) {
    List<Integer> factors = new ArrayList<>();
    int rest = -size;
    while (largestPrime[Math.abs(rest)] > 2) {
      int p = largestPrime[Math.abs(rest)];
      factors.add(p % 4 == 1 ? p : -p);
      rest /= p % 4 == 1 ? p : -p;
      if (rest % p == 0) {
        return List.of();
      }
    }
    if (rest != 1) {
      factors.add(rest);
    }
    return rest == 1 || rest == -4 || Math.abs(rest) == 8 ? List.copyOf(factors) : List.of();
  }
}
