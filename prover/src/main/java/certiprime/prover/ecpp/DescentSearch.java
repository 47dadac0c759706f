package certiprime.prover.ecpp;

import static java.math.BigInteger.ONE;

import certiprime.arithmetic.Arithmetic;
import certiprime.arithmetic.Numbers;
import certiprime.arithmetic.SquareRoots;
import certiprime.prover.Method;
import certiprime.prover.engine.Engine;
import certiprime.prover.engine.Results;
import certiprime.prover.tuning.ChainTuning;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;

/**
 * The first phase of fastECPP for one n. Each round takes more discriminants through four batches:
 * square roots, traces, the sieve, and tests of the best orders.
 */
public final class DescentSearch {
  private final BigInteger n;
  private final Engine engine;
  private final DoubleConsumer spent;
  private final ChainTuning tuning;
  private final SquareRoots squareRoots;
  private final Discriminants discriminants;
  private final Map<Integer, BigInteger> roots = new TreeMap<>();

  /** Sieved, and not yet tested. */
  private final List<Ranked> ranked = new ArrayList<>();

  /** A group order, with the cost in modular powers of making and checking its step. */
  private record Candidate(int d, BigInteger m, double cost) {}

  /** A link, and the modular powers that its step is expected to take to build. */
  public record Found(Descent link, double cost) {}

  private record Ranked(double worth, Found found) {}

  /**
   * Takes a probable prime n above 2^32.
   *
   * @param spent hears the cost of the work as it is done, in modular powers
   */
  public DescentSearch(BigInteger n, Engine engine, Arithmetic arithmetic, DoubleConsumer spent) {
    this.n = n;
    this.engine = engine;
    this.spent = spent;
    tuning = new ChainTuning(n.bitLength());
    squareRoots = SquareRoots.modulo(n, arithmetic);
    discriminants = new Discriminants(n, tuning, new ClassNumbers(engine));
  }

  /** Returns a link whose q is not refused. It may use n ∓ 1, if the methods allow. */
  public Found find(Set<Method> methods, Set<BigInteger> refused) {
    List<Candidate> candidates = new ArrayList<>();
    if (methods.contains(Method.POCKLINGTON)) {
      candidates.add(new Candidate(0, n.subtract(ONE), 0));
    }
    if (methods.contains(Method.LUCAS)) {
      candidates.add(new Candidate(0, n.add(ONE), ChainTuning.LUCAS_STEP_COST));
    }
    for (int round = 0; ; round++) {
      List<Discriminant> fresh = discriminants.next(round);
      takeRoots(fresh);
      candidates.addAll(orders(fresh));
      rank(candidates, refused);
      candidates.clear();
      Optional<Found> found = firstPrime(takeBest(round));
      if (found.isPresent()) {
        return found.get();
      }
    }
  }

  private void takeRoots(List<Discriminant> fresh) {
    Set<Integer> needed = new TreeSet<>();
    fresh.forEach(d -> needed.addAll(d.factors()));
    needed.removeAll(roots.keySet());
    List<Integer> primes = List.copyOf(needed);
    try (Results<BigInteger> results = engine.start(new Roots(squareRoots, primes))) {
      for (int i = 0; i < primes.size(); i++) {
        roots.put(primes.get(i), results.get(i));
        spent.accept(1);
      }
    }
  }

  private List<Candidate> orders(List<Discriminant> fresh) {
    List<Candidate> orders = new ArrayList<>();
    int at = 0;
    for (List<BigInteger> run : engine.all(new Traces(n, new TreeMap<>(roots), fresh))) {
      for (BigInteger t : run) {
        Discriminant d = fresh.get(at++);
        if (t.signum() != 0) {
          double cost = ChainTuning.CURVE_STEP_COST + Discriminants.curveCost(d, tuning);
          for (BigInteger trace : ofAllTwists(d.d(), t)) {
            orders.add(new Candidate(d.d(), n.add(ONE).subtract(trace), cost));
            orders.add(new Candidate(d.d(), n.add(ONE).add(trace), cost));
          }
        }
      }
    }
    spent.accept(fresh.size() * tuning.traceCost());
    return orders;
  }

  /** Returns the traces, up to their signs. */
  private List<BigInteger> ofAllTwists(int d, BigInteger t) {
    if (d < -4) {
      return List.of(t);
    }
    BigInteger square = n.shiftLeft(2).subtract(t.pow(2)).divide(BigInteger.valueOf(-d));
    BigInteger more = Numbers.root(square, 2).multiply(BigInteger.valueOf(d == -4 ? 2 : 3));
    return d == -4
        ? List.of(t, more)
        : List.of(t, t.add(more).shiftRight(1), t.subtract(more).shiftRight(1));
  }

  private void rank(List<Candidate> candidates, Set<BigInteger> refused) {
    List<BigInteger> orders = candidates.stream().map(Candidate::m).toList();
    List<BigInteger> rough = Sieve.roughParts(orders, tuning, engine);
    spent.accept(tuning.sieveCost());
    for (int i = 0; i < rough.size(); i++) {
      Candidate candidate = candidates.get(i);
      BigInteger q = rough.get(i);
      int gain = n.bitLength() - q.bitLength();
      // Two bits above the square root are enough for each size rule.
      if (gain >= 2 && q.bitLength() > n.bitLength() / 2 + 2 && !refused.contains(q)) {
        double worth = tuning.worth(gain, candidate.cost, Richness.of(q), !q.testBit(1));
        Descent link = new Descent(n, candidate.d, candidate.m.divide(q), q);
        double building = Math.max(1, candidate.cost - ChainTuning.CURVE_STEP_COST);
        ranked.add(new Ranked(worth, new Found(link, building)));
      }
    }
  }

  /** A small gain is not worth a step at first, but it is cheaper than a second round. */
  private List<Ranked> takeBest(int round) {
    List<Ranked> due = new ArrayList<>();
    List<Ranked> later = new ArrayList<>();
    for (Ranked r : ranked) {
      (round > 0 || r.found.link.s().bitLength() >= tuning.leastGain() ? due : later).add(r);
    }
    ranked.clear();
    ranked.addAll(later);
    due.sort(Comparator.comparingDouble(r -> -r.worth));
    return due;
  }

  private Optional<Found> firstPrime(List<Ranked> best) {
    List<Descent> links = best.stream().map(r -> r.found.link).toList();
    try (Results<Boolean> results = engine.start(new Tests(links))) {
      for (int i = 0; i < links.size(); i++) {
        spent.accept(1);
        if (results.get(i)) {
          return Optional.of(best.get(i).found);
        }
      }
    }
    return Optional.empty();
  }
}
