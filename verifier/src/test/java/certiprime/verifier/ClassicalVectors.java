package certiprime.verifier;

import static certiprime.verifier.Build.big;
import static certiprime.verifier.Build.ecpp;
import static certiprime.verifier.Build.file;
import static certiprime.verifier.Build.ignoring;
import static certiprime.verifier.Build.lucas;
import static certiprime.verifier.Build.object;
import static certiprime.verifier.Build.pocklington;
import static certiprime.verifier.Build.pratt;
import static certiprime.verifier.Build.prime;
import static certiprime.verifier.Build.witnesses;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Vectors for sections 3 to 5.7 of SPEC.md. */
final class ClassicalVectors {
  /** The primes on either side of 2^32. */
  private static final long BELOW = 4294967291L;

  private static final long ABOVE = 4294967311L;

  private final List<Vector> vectors = new ArrayList<>();

  static List<Vector> all() {
    ClassicalVectors classical = new ClassicalVectors();
    classical.claims();
    classical.lists();
    classical.sides();
    classical.sizes();
    for (String rule : ExhaustiveTest.rulesThatStopForgeries()) {
      classical.add(
          rule,
          "smallest",
          "the first forgery that a search finds without this rule",
          ExhaustiveTest.forgery(rule));
    }
    return classical.vectors;
  }

  private void add(String rule, String name, String about, String file) {
    vectors.add(Vector.of(rule, name, about, file));
  }

  private static String composite(Object n, String key, Object value) {
    return file(object("type", "composite", "n", n, key, value), List.of());
  }

  private static String factored(Object n, Object... primes) {
    return file(object("type", "factorization", "n", n, "primes", List.of(primes)), List.of());
  }

  static Build.Raw fullPratt(BigInteger n) {
    List<BigInteger> primes = Oracle.primesOf(n.subtract(ONE));
    BigInteger base =
        Stream.iterate(TWO, ONE::add)
            .filter(a -> primes.stream().noneMatch(q -> a.modPow(n.divide(q), n).equals(ONE)))
            .findFirst()
            .orElseThrow();
    return pratt(n, base, primes.toArray());
  }

  private void claims() {
    add("", "two", "the least n", prime(2, pratt(2, 1)));
    add("", "trial-division", "the largest prime that needs no step", prime(BELOW));
    add("", "first-step", "the least prime that needs a step", prime(ABOVE, fullPratt(big(ABOVE))));
    add("claim.proved", "no-step", "a prime just above 2^32, with no step", prime(ABOVE));
    add(
        "claim.proved",
        "wrong-root",
        "a valid proof under another heading",
        prime(21, pocklington(23, 11, 2)));
    add(
        "claim.proved",
        "square",
        "the square of the largest prime below 2^16",
        prime(65521L * 65521));
    for (long n :
        new long[] {
          2047,
          1373653,
          25326001,
          3215031751L,
          118670087467L,
          2007193456621L,
          2152302898747L,
          46856248255981L,
          3825123056546413051L
        }) {
      add("claim.proved", "pseudoprime-" + n, "it fools fixed Miller-Rabin bases", prime(n));
    }
    for (int n : new int[] {1, 0, -7}) {
      add("n.range", "claim" + n, "a claim below 2", prime(n));
      add("n.range", "step" + n, "a step below 2", prime(n, ecpp(n, 1, 1, 1, 1, 5)));
    }
    add("", "factor", "the least factor of the least composite", composite(4, "factor", 2));
    for (int d : new int[] {-7, 0, 1, 2, 7}) {
      add("claim.factor", "d" + d, "7 is prime", composite(7, "factor", d));
    }
    add(
        "",
        "witness",
        "a strong pseudoprime to base 2, with the witness 3",
        composite(2047, "witness", 3));
    add("", "witness-even", "a^(n-1) = -1 does not count", composite(4, "witness", 3));
    add(
        "",
        "witness-carmichael",
        "a^(n-1) = 1, through another square root of 1",
        composite(561, "witness", 2));
    add(
        "claim.witness",
        "liar",
        "2047 is composite, but 2 does not show it",
        composite(2047, "witness", 2));
    for (int a : new int[] {0, 17, 1, -1, 4, 3}) {
      add("claim.witness", "a" + a, "17 is prime", composite(17, "witness", a));
    }
  }

  private void lists() {
    add("", "factorization", "powers, in any order", factored(360, 5, 2, 3));
    add("", "factorization-prime", "a prime is its own factorization", factored(BELOW, BELOW));
    add("primes.complete", "factorization", "5 is left out", factored(360, 2, 3));
    add("primes.divide", "factorization", "7 is no factor", factored(360, 2, 3, 5, 7));
    add("primes.divide", "too-large", "the list's product exceeds n", factored(4, 2, 3));
    add("primes.distinct", "factorization", "2 is listed twice", factored(360, 2, 2, 3, 5));
    add(
        "primes.distinct",
        "inflated",
        "counting 5 three times would prove 11 * 61",
        prime(671, pocklington(671, 2, 41, 5, 41, 5, 41, 5, 41)));
    for (int p : new int[] {4, 1, 0, -2}) {
      add("primes.proved", "p" + p, "not a prime", factored(16, p));
    }
    add(
        "primes.proved",
        "composite-factor",
        "340 is taken for a prime",
        prime(341, pocklington(341, 340, 2)));
    BigInteger n =
        Stream.iterate(big(ABOVE).add(ONE), big(ABOVE)::add)
            .filter(Oracle::isPrime)
            .findFirst()
            .orElseThrow();
    Build.Raw top = pocklington(n, ABOVE, 2);
    add("", "chain", "a step cites an earlier one", prime(n, fullPratt(big(ABOVE)), top));
    add(
        "primes.proved",
        "later-step",
        "a step cites a later one",
        prime(n, top, fullPratt(big(ABOVE))));
    add("primes.proved", "cut-short", "the chain is cut short", prime(n, top));
    add(
        "",
        "unused-steps",
        "steps may be repeated or unused",
        prime(n, fullPratt(big(ABOVE)), top, top, pratt(7, 3, 2, 3)));
    add(
        "minus.order",
        "unused-step",
        "an unused step must hold too",
        prime(23, pocklington(23, 11, 2), pratt(7, 2, 2, 3)));
  }

  private static String bounded(int n, int bound, int base, Object... witnesses) {
    return prime(
        n,
        pocklington(n, witnesses).with(object("cofactor", object("bound", bound, "base", base))));
  }

  private void sides() {
    add(
        "",
        "selfridge",
        "a base for each prime, one of them negative",
        prime(
            7, object("method", "selfridge", "n", 7, "witnesses", witnesses("base", 2, -1, 3, 2))));
    add("", "pepin", "Pepin's test", prime(65537, pocklington(65537, 2, 3)));
    for (int p : new int[] {3, 127, 521}) {
      BigInteger mersenne = ONE.shiftLeft(p).subtract(ONE);
      add(
          "",
          "lucas-lehmer-" + p,
          "the Lucas-Lehmer test",
          prime(mersenne, lucas(mersenne, 12, 2, 2)));
    }
    add(
        "plus.fermat",
        "lucas-lehmer",
        "the Lucas-Lehmer test of 23 * 89",
        prime(2047, lucas(2047, 12, 2, 2)));
    add(
        "n.odd",
        "four",
        "4 passes the cube-root test with nothing factored",
        prime(4, pocklington(4)));
    add(
        "minus.gcd",
        "not-one",
        "each power differs from 1, but shares a factor with n",
        prime(645, pocklington(645, 2, 2, 7, 2)));
    add(
        "pocklington.square",
        "671",
        "11 * 61 passes all but the square test",
        prime(671, pocklington(671, 2, 41, 5, 41)));
    add(
        "plus.jacobi",
        "square",
        "no D has the symbol -1 modulo a square",
        prime(9, lucas(9, 5, 5, 1)));
    add(
        "plus.jacobi",
        "no-witness",
        "the rule holds even for an empty side",
        prime(
            7,
            object(
                "method",
                "combined",
                "n",
                7,
                "minus",
                object("witnesses", witnesses("base", 2, 3, 3, 3)),
                "plus",
                object("discriminant", 1, "witnesses", List.of()))));
    add("plus.jacobi", "zero", "D is a multiple of n", prime(7, lucas(7, 7, 2, 1)));
    add(
        "plus.norm",
        "shared-factor",
        "Q = (P^2 - D)/4 shares the factor 3 with n",
        prime(15, lucas(15, 7, 2, 1)));
    add(
        "plus.fermat",
        "one-discriminant",
        "119 has witnesses for 2 and 3 only under different discriminants",
        prime(119, lucas(119, 13, 2, 3, 3, 1)));
    add("", "bound-least", "the least bound", bounded(7, 2, 3, 2, 3));
    add("cofactor.bound", "one", "the bound 1", bounded(7, 1, 3, 2, 3));
    add("cofactor.bound", "negative", "a negative bound has a large square", bounded(341, -100, 2));
    add("", "bound-tight", "the bound is the cofactor's least prime", bounded(23, 11, 5, 2, 5));
    add(
        "cofactor.rough",
        "tight",
        "the bound is one above the cofactor's least prime",
        bounded(23, 12, 5, 2, 5));
    add("minus.gcd", "cofactor", "the cofactor needs its witness", bounded(15, 7, 14, 2, 14));
  }

  /** For each size rule, with and without a cofactor: the steps nearest to it on either side. */
  private void sizes() {
    for (String method : List.of("pocklington", "lucas", "combined")) {
      Map<String, String> nearest = new TreeMap<>();
      Map<String, BigInteger> distances = new HashMap<>();
      for (int n = 25; n < (method.equals("combined") ? 150 : 700); n += 2) {
        new WitnessSearch(n, ignoring())
            .certificates(method)
            .forEach(
                file -> {
                  Model model = new Model(file);
                  if (model.slack.isPresent()
                      && Set.of(method + ".size").containsAll(model.broken)) {
                    String key =
                        (model.broken.isEmpty() ? "inside" : "outside")
                            + (file.contains("bound") ? "-bounded" : "");
                    BigInteger distance = model.slack.get().abs();
                    if (distance.compareTo(distances.getOrDefault(key, distance.add(ONE))) < 0) {
                      distances.put(key, distance);
                      nearest.put(key, file);
                    }
                  }
                });
      }
      nearest.forEach(
          (key, file) ->
              add(
                  key.startsWith("in") ? "" : method + ".size",
                  key.startsWith("in") ? method + "-" + key : key,
                  "the two sides of the size rule differ by " + distances.get(key),
                  file));
    }
  }
}
