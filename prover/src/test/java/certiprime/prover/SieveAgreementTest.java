package certiprime.prover;

import static certiprime.prover.Proofs.big;
import static certiprime.prover.Proofs.only;
import static certiprime.prover.Proofs.values;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import certiprime.testkit.Setup;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SieveAgreementTest {
  private static final int LIMIT = Setup.THOROUGH ? 100_000 : 3000;

  @ParameterizedTest
  @EnumSource(names = "ECPP", mode = EnumSource.Mode.EXCLUDE)
  void methodAgreesWithASieve(Method method) {
    boolean[] composite = new boolean[LIMIT];
    for (int d = 2; d * d < LIMIT; d++) {
      for (int multiple = d * d; multiple < LIMIT; multiple += d) {
        composite[multiple] = true;
      }
    }
    ProverOptions options = only(method).withThreads(1);
    IntStream.range(2, LIMIT)
        .parallel()
        .forEach(
            n -> {
              Outcome outcome = Prover.prove(big(n), options);
              if (composite[n]) {
                assertInstanceOf(Outcome.Composite.class, outcome, "n = " + n);
              } else {
                String certificate =
                    assertInstanceOf(Outcome.Prime.class, outcome, "n = " + n).certificate();
                assertTrue(
                    n < 5 || values(certificate, "method").contains(method.id()), certificate);
              }
            });
  }
}
