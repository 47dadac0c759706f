package certiprime.prover;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChainProgressTest {
  private static final BigInteger N = ONE.shiftLeft(9_999);
  private static final double LONG_WORK = 1e6;

  private double shown;
  private final ChainProgress progress = new ChainProgress((activity, share) -> shown = share);

  @Test
  void aCurveIsDoneOnlyOnceItIsBuilt() {
    progress.begin(N);
    progress.reached(N);
    progress.queued(N, LONG_WORK);
    progress.queued(N, 2 * LONG_WORK);
    progress.spent(LONG_WORK);
    progress.waiting(2);
    assertEquals(0.25, shown, 0.001);
    progress.built(N, LONG_WORK);
    progress.waiting(1);
    assertEquals(0.5, shown, 0.001);
  }

  @Test
  void theFinalCheckIsStillToCome() {
    progress.begin(N);
    progress.reached(N);
    progress.spent(N.bitLength());
    progress.reached(ONE.shiftLeft(70));
    assertTrue(shown > 0.9 && shown < 0.99, "" + shown);
  }

  /** A share that fell would make the progress line begin its estimate again. */
  @Test
  void theShareOfAWholeProofEndsNearOneAndNeverFalls() {
    List<Double> shares = new ArrayList<>();
    Progress listener =
        (activity, share) -> {
          if (activity.endsWith("remain")) {
            shares.add(share);
          }
        };
    BigInteger n = TEN.pow(200).nextProbablePrime();
    assertInstanceOf(
        Outcome.Prime.class, Prover.prove(n, ProverOptions.defaults().withProgress(listener)));
    assertEquals(shares.stream().sorted().toList(), shares);
    assertTrue(shares.get(shares.size() - 1) > 0.9);
  }
}
