package certiprime.verifier;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;

/** Limits and settings for {@link Verifier}. Immutable: each {@code with} method returns a copy. */
public final class Options {
  /** The default of {@link #withMaxBytes}: 256 MiB. */
  public static final int DEFAULT_MAX_BYTES = 256 << 20;

  /** The default of {@link #withMaxDigits}. */
  public static final int DEFAULT_MAX_DIGITS = 200_000;

  final int bytes;
  final int digits;
  final int depth;
  final int bound;
  final long nanos;
  final int threads;
  final IntConsumer progress;

  private Options(
      int bytes, int digits, int depth, int bound, long nanos, int threads, IntConsumer progress) {
    if (bytes < 1 || digits < 1 || depth < 1 || depth > 256 || bound < 1 || threads < 1) {
      throw new IllegalArgumentException("limits must be positive, and the depth at most 256");
    }
    this.bytes = bytes;
    this.digits = digits;
    this.depth = depth;
    this.bound = bound;
    this.nanos = nanos;
    this.threads = threads;
    this.progress = Objects.requireNonNull(progress);
  }

  /** Returns the default limits, on the calling thread alone, with no time limit. */
  public static Options defaults() {
    long never = Long.MAX_VALUE;
    return new Options(DEFAULT_MAX_BYTES, DEFAULT_MAX_DIGITS, 16, 1 << 26, never, 1, percent -> {});
  }

  /** Returns a copy that refuses a longer file. */
  public Options withMaxBytes(int bytes) {
    return new Options(bytes, digits, depth, bound, nanos, threads, progress);
  }

  /** Returns a copy that refuses an integer of more decimal digits. */
  public Options withMaxDigits(int digits) {
    return new Options(bytes, digits, depth, bound, nanos, threads, progress);
  }

  /** Returns a copy that refuses deeper JSON nesting; 16 by default, and at most 256. */
  public Options withMaxDepth(int depth) {
    return new Options(bytes, digits, depth, bound, nanos, threads, progress);
  }

  /** Returns a copy that refuses a larger trial-division bound; 2^26 by default. */
  public Options withMaxBound(int bound) {
    return new Options(bytes, digits, depth, bound, nanos, threads, progress);
  }

  /** Returns a copy that gives up after this long. Set it for files from strangers. */
  public Options withTimeout(Duration timeout) {
    long limit = TimeUnit.NANOSECONDS.convert(timeout);
    return new Options(bytes, digits, depth, bound, limit, threads, progress);
  }

  /** Returns a copy that checks this many steps at once. The verdict is the same. */
  public Options withThreads(int threads) {
    return new Options(bytes, digits, depth, bound, nanos, threads, progress);
  }

  /** Returns a copy that reports, on the calling thread, the percentage of steps checked. */
  public Options withProgress(IntConsumer progress) {
    return new Options(bytes, digits, depth, bound, nanos, threads, progress);
  }
}
