package certiprime.verifier;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;

/** One run: read the whole file, check every step, then check the claim. */
final class Verification {
  private final Judge judge;

  /** For each number, by its one spelling, the first step that claims to prove it. */
  private final Map<String, Integer> provedBy = new HashMap<>();

  private Text text = new Text(new byte[0]);
  private Optional<BigInteger> claimed = Optional.empty();

  Verification(Judge judge) {
    this.judge = judge;
  }

  Verdict run(byte[] bytes) {
    try {
      int limit = judge.options.bytes;
      judge.require("limit.bytes", bytes.length <= limit, "more than " + limit + " bytes");
      text = new Text(bytes);
      return check(new JsonReader(text, judge).read());
    } catch (Rejection fault) {
      return text.verdict(fault, claimed);
    } catch (OutOfMemoryError e) {
      return text.verdict(new Rejection("limit.resources", 0, "out of memory"), claimed);
    }
  }

  private Verdict check(Json root) {
    Shape shape = new Shape(judge);
    shape.checkRoot(root);
    Json claim = root.get("claim");
    claimed = Optional.of(claim.get("n").integer());
    List<FutureTask<BigInteger>> tasks = new ArrayList<>();
    for (Json step : root.get("steps").items()) {
      int number = tasks.size() + 1;
      provedBy.putIfAbsent(Rejection.within(number, step, () -> shape.checkStep(step)), number);
      tasks.add(new FutureTask<>(() -> Rejection.within(number, step, () -> prove(step, number))));
    }
    runAll(tasks);
    Primes proved = provedBefore(tasks.size() + 1);
    return Rejection.within(0, claim, () -> Claims.check(claim, subject(claim), proved));
  }

  /** Returns the step's n, and only if it is prime, given that earlier steps hold. */
  private BigInteger prove(Json step, int number) {
    Primes primes = provedBefore(number);
    Modulus mod = subject(step);
    switch (step.get("method").text()) {
      case "pratt", "selfridge" -> Classical.selfridge(step, mod, primes);
      case "pocklington" -> Classical.pocklington(step, mod, primes);
      case "lucas" -> Classical.lucas(step, mod, primes);
      case "combined" -> Classical.combined(step, mod, primes);
      case "ecpp" -> Ecpp.check(step, mod, primes);
      default -> throw new AssertionError("Shape lets no other method through");
    }
    return mod.n;
  }

  private Modulus subject(Json stepOrClaim) {
    BigInteger n = stepOrClaim.get("n").integer();
    judge.require("n.range", n.compareTo(ONE) > 0, "n = %s is less than 2", n);
    return new Modulus(n, judge);
  }

  private Primes provedBefore(int step) {
    return new Primes(p -> provedBy.getOrDefault(p, step) < step, judge);
  }

  /**
   * A step may assume that the steps before it hold, since a verdict needs all of them. So they can
   * run in any order. Results are taken in file order: the first bad step is the one reported.
   */
  private void runAll(List<FutureTask<BigInteger>> tasks) {
    ExecutorService pool = Executors.newFixedThreadPool(judge.options.threads);
    try {
      tasks.stream().filter(task -> judge.options.threads > 1).forEach(pool::execute);
      for (int i = 0; i < tasks.size(); i++) {
        if (judge.options.threads == 1) {
          tasks.get(i).run();
        }
        tasks.get(i).get();
        judge.options.progress.accept((int) (100L * (i + 1) / tasks.size()));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Rejection("limit.resources", 0, "interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) Objects.requireNonNull(e.getCause());
    } finally {
      pool.shutdownNow();
    }
  }
}
