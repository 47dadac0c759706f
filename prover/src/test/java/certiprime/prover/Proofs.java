package certiprime.prover;

import static java.math.BigInteger.ONE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import certiprime.verifier.Options;
import certiprime.verifier.Verifier;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Shorthands for the prover's tests. */
public final class Proofs {
  private Proofs() {}

  public static BigInteger big(long n) {
    return BigInteger.valueOf(n);
  }

  /** Returns 2^k + c. */
  public static BigInteger twoTo(int k, long c) {
    return ONE.shiftLeft(k).add(big(c));
  }

  static ProverOptions only(Method... methods) {
    return ProverOptions.defaults().withMethods(Set.of(methods));
  }

  /** Proves n, and checks the certificate once more, as a user would. */
  static String provePrime(BigInteger n, ProverOptions options) {
    Outcome outcome = Prover.prove(n, options);
    String certificate =
        assertInstanceOf(Outcome.Prime.class, outcome, () -> n + ": " + outcome).certificate();
    assertTrue(
        Verifier.provesPrime(certificate.getBytes(UTF_8), n, Options.defaults().withThreads(2)));
    return certificate;
  }

  /** Returns the value of every member with this key, in order. */
  static List<String> values(String certificate, String key) {
    return Pattern.compile("\"" + key + "\": \"([^\"]*)\"")
        .matcher(certificate)
        .results()
        .map(m -> m.group(1))
        .toList();
  }
}
