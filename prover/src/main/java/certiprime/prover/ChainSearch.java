package certiprime.prover;

import certiprime.arithmetic.Arithmetic;
import certiprime.arithmetic.Threads;
import certiprime.model.Step;
import certiprime.prover.classical.ClassicalSearch;
import certiprime.prover.ecpp.Descent;
import certiprime.prover.ecpp.DescentSearch;
import certiprime.prover.engine.Engine;
import certiprime.prover.engine.Journal;
import certiprime.prover.factoring.Effort;
import certiprime.prover.factoring.Factoring;
import certiprime.prover.tuning.ChainTuning;
import certiprime.prover.tuning.FactoringTuning;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Future;
import java.util.stream.Stream;

/**
 * Proves any prime: by an n ± 1 step where one comes cheaply, and otherwise by a curve. Curves are
 * built while the search goes on below them, which fills the cores that it leaves idle. A link
 * whose curve cannot be built is dropped, and its n gets the next best. So is one that a faulty
 * worker has got wrong.
 */
final class ChainSearch {
  /** More wrong steps than this are a bug, or a cluster that is past use. */
  private static final int MOST_DOUBTS = 20;

  private final ProverOptions options;
  private final Arithmetic arithmetic;
  private final Engine engine;
  private final Map<BigInteger, Step> steps;
  private final Checkpoint checkpoint;
  private final Reuse reuse;
  private final ChainProgress progress;
  private final List<Building> building = new ArrayList<>();

  /** For an n, the q of each link that was dropped. */
  private final Map<BigInteger, Set<BigInteger>> refused = new HashMap<>();

  /** The n of each step that the final check has refused. */
  private final List<BigInteger> doubted = new ArrayList<>();

  private record Building(Descent link, double cost, Future<List<Step>> step) {}

  ChainSearch(
      ProverOptions options,
      Arithmetic arithmetic,
      Engine engine,
      Map<BigInteger, Step> steps,
      Checkpoint checkpoint,
      Reuse reuse) {
    this.options = options;
    this.arithmetic = arithmetic;
    this.engine = engine;
    this.steps = steps;
    this.checkpoint = checkpoint;
    this.reuse = reuse;
    progress = new ChainProgress(options.progress);
  }

  String status() {
    return progress.status();
  }

  void prove(BigInteger top) {
    progress.begin(top);
    for (boolean whole = false; !whole; ) {
      List<Descent> unsound = new ArrayList<>();
      whole = descend(top, unsound);
      while (!building.isEmpty()) {
        progress.waiting(building.size());
        whole &= collect(building.get(0));
      }
      unsound.forEach(this::refuse);
    }
  }

  /**
   * Forgets a step that the final check has refused, so that it is made again; or, the second time,
   * replaced. Returns false if that cannot help.
   */
  boolean doubt(BigInteger n) {
    Optional<Descent> link = checkpoint.descent(n);
    if (link.isEmpty() || doubted.size() == MOST_DOUBTS) {
      return false;
    }
    link.ifPresent(doubted.contains(n) ? this::refuse : this::forget);
    doubted.add(n);
    return true;
  }

  private void forget(Descent link) {
    checkpoint.drop(link);
    steps.remove(link.n());
  }

  private void refuse(Descent link) {
    forget(link);
    refused.computeIfAbsent(link.n(), n -> new HashSet<>()).add(link.q());
  }

  /**
   * Starts a step for each prime that the proof needs. Returns false if a link must be dropped.
   *
   * @param unsound is given the links to a q that has turned out to be composite
   */
  private boolean descend(BigInteger top, List<Descent> unsound) {
    NavigableSet<BigInteger> open = new TreeSet<>(List.of(top));
    while (!open.isEmpty() && !Step.isLeaf(open.last())) {
      BigInteger n = open.pollLast();
      checkpoint.curve(n).ifPresent(curve -> steps.putIfAbsent(n, curve));
      reuse.adopt(n, false);
      Step known = steps.get(n);
      try {
        open.addAll(known != null ? known.cited() : link(n, n.equals(top)));
      } catch (ArithmeticException e) {
        if (!unsound.addAll(checkpoint.descentsTo(n))) {
          throw e;
        }
        return false;
      }
      for (Building curve : List.copyOf(building)) {
        if (curve.step.isDone() && !collect(curve)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Takes a step once it is built. Returns false if its link had to be dropped. */
  private boolean collect(Building curve) {
    List<Step> built = Threads.await(curve.step);
    building.remove(curve);
    progress.built(curve.link.n(), curve.cost);
    if (!fits(built, curve.link)) {
      refuse(curve.link);
      return false;
    }
    steps.put(curve.link.n(), built.get(0));
    if (built.get(0) instanceof Step.Ecpp step) {
      checkpoint.add(step);
    }
    return true;
  }

  /** The final check can place a fault only in a step that has the right n, and can be written. */
  private static boolean fits(List<Step> built, Descent link) {
    if (built.isEmpty() || !built.get(0).n().equals(link.n())) {
      return false;
    }
    return !(built.get(0) instanceof Step.Ecpp curve)
        || Stream.of(curve.a(), curve.x(), curve.y(), curve.s()).allMatch(v -> v.signum() >= 0);
  }

  /** Counts work, and saves the curves that have been built meanwhile. */
  private void spent(double powers) {
    progress.spent(powers);
    for (Building curve : List.copyOf(building)) {
      if (curve.step.isDone() && fits(Threads.await(curve.step), curve.link)) {
        collect(curve);
      }
    }
  }

  /** Starts a step for n, and returns the primes that it cites. */
  private List<BigInteger> link(BigInteger n, boolean first) {
    Descent descent = checkpoint.descent(n).orElse(null);
    double cost = ChainTuning.CURVE_STEP_COST; // A checkpoint does not hold a link's own.
    if (descent == null) {
      progress.reached(n);
      Optional<Journal> journal = checkpoint.journal(engine);
      Engine saving = journal.isPresent() ? journal.get() : engine;
      Optional<Step> classical = classical(n, first, saving);
      if (classical.isPresent()) {
        // The journal keeps this work, since the checkpoint holds only links.
        steps.put(n, classical.get());
        return classical.get().cited();
      }
      DescentSearch.Found found =
          new DescentSearch(n, saving, arithmetic, this::spent)
              .find(options.methods, refused.getOrDefault(n, Set.of()));
      descent = found.link();
      cost = found.cost();
      checkpoint.add(descent);
      journal.ifPresent(Journal::forget);
    }
    progress.queued(n, cost);
    building.add(new Building(descent, cost, engine.inBackground(descent)));
    return List.of(descent.q());
  }

  private Optional<Step> classical(BigInteger n, boolean first, Engine saving) {
    if (options.methods.equals(Set.of(Method.ECPP))) {
      return Optional.empty();
    }
    ChainTuning tuning = new ChainTuning(n.bitLength());
    Effort effort = new Effort(tuning.factoringSeconds(), FactoringTuning.UNSAVED_SIEVE_SECONDS);
    Factoring factoring = new Factoring(arithmetic, saving, reuse.hints(), effort);
    Optional<Step> step =
        new ClassicalSearch(options.methods, factoring, steps)
            .step(n, tuning.factoringLevel(first));
    if (first) {
      // Uncounted, this work would make the first estimates many times too long.
      progress.spent(tuning.factoringSeconds() / tuning.seconds(1));
    }
    return step;
  }
}
