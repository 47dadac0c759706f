package certiprime.prover.primality;

import static java.math.BigInteger.TWO;
import static java.util.Objects.requireNonNull;

import certiprime.prover.Progress;
import java.math.BigInteger;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Settings for {@link PrimalityTest}. Immutable: each {@code with} method returns a copy. */
public final class TestOptions {
  // Assigned only on a fresh copy, before it is returned.
  List<BigInteger> bases = List.of();
  OptionalInt rounds = OptionalInt.empty();
  Supplier<Random> random = SecureRandom::new;
  Optional<Duration> timeout = Optional.empty();
  int threads = Runtime.getRuntime().availableProcessors();
  Progress progress = (activity, fraction) -> {};

  private TestOptions() {}

  /**
   * Returns the defaults: 20 random bases, or fixed ones where those are exact; every core; no time
   * limit.
   */
  public static TestOptions defaults() {
    return new TestOptions();
  }

  /**
   * Returns a copy that uses these bases, each at least 2, and no random ones unless rounds are
   * set.
   */
  public TestOptions withBases(List<BigInteger> bases) {
    require(
        !bases.isEmpty() && bases.stream().allMatch(base -> base.compareTo(TWO) >= 0),
        "each base must be at least 2");
    return copy(o -> o.bases = List.copyOf(bases));
  }

  /** Returns a copy that uses this many random bases. */
  public TestOptions withRounds(int rounds) {
    require(rounds >= 1, "rounds must be at least 1");
    return copy(o -> o.rounds = OptionalInt.of(rounds));
  }

  /** Returns a copy that draws its bases from here, and not from a SecureRandom. */
  public TestOptions withRandom(Random random) {
    return copy(o -> o.random = () -> random);
  }

  /** Returns a copy that gives up after this long. */
  public TestOptions withTimeout(Duration timeout) {
    return copy(o -> o.timeout = Optional.of(timeout));
  }

  /** Returns a copy that uses this many threads, in the tests that can. */
  public TestOptions withThreads(int threads) {
    require(threads >= 1, "threads must be at least 1");
    return copy(o -> o.threads = threads);
  }

  /** Returns a copy that reports its progress. */
  public TestOptions withProgress(Progress progress) {
    return copy(o -> o.progress = requireNonNull(progress));
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new IllegalArgumentException(message);
    }
  }

  private TestOptions copy(Consumer<TestOptions> change) {
    TestOptions copy = new TestOptions();
    copy.bases = bases;
    copy.rounds = rounds;
    copy.random = random;
    copy.timeout = timeout;
    copy.threads = threads;
    copy.progress = progress;
    change.accept(copy);
    return copy;
  }
}
