package certiprime.prover;

import certiprime.prover.tuning.ChainTuning;
import java.math.BigInteger;

/**
 * Reports how far a chain has come: the work that was really done, against that and what the rest
 * is expected to take. So a lucky or an unlucky start does not skew the estimate of the time left.
 * The rest is the search, the curves that wait for a core, and the final check.
 */
final class ChainProgress {
  private final Progress progress;
  private volatile String status = "no step was found yet";
  private ChainTuning top = new ChainTuning(1);
  private ChainTuning tuning = top;

  // In the tuning's microseconds. What a checkpoint held is not counted.
  private double done;
  private double search;
  private double curves;

  /** A share that falls begins a new estimate, which a dear curve is not worth. */
  private double share;

  ChainProgress(Progress progress) {
    this.progress = progress;
  }

  String status() {
    return status;
  }

  void begin(BigInteger n) {
    top = new ChainTuning(n.bitLength());
    done = 0;
    share = 0;
  }

  void reached(BigInteger n) {
    if (n.bitLength() > tuning.bits()) {
      share = 0; // A link was dropped, and the chain below it.
    }
    tuning = new ChainTuning(n.bitLength());
    search = tuning.chainMicros();
    status = n.bitLength() + " of " + top.bits() + " bits remain";
    report();
  }

  /** Takes work on the present n, in modular powers. */
  void spent(double powers) {
    done += powers * tuning.powerMicros();
    report();
  }

  /** Takes the cost of a step that is yet to be built, in powers modulo its n. */
  void queued(BigInteger n, double powers) {
    curves += micros(n, powers);
  }

  /** Takes the same, once that work is over. */
  void built(BigInteger n, double powers) {
    curves -= micros(n, powers);
    done += micros(n, powers);
  }

  void waiting(int count) {
    search = 0;
    status = count + " curves remain";
    report();
  }

  private static double micros(BigInteger n, double powers) {
    return powers * new ChainTuning(n.bitLength()).powerMicros();
  }

  private void report() {
    share = Math.max(share, done / (done + search + curves + top.checkMicros()));
    progress.update(status, share);
  }
}
