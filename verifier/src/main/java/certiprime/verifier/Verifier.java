package certiprime.verifier;

import java.math.BigInteger;

/**
 * Checks a certificate against SPEC.md. Any bytes are safe to pass: every failure is a verdict, not
 * an exception. Calls share no state, and a call whose thread is interrupted returns {@link
 * Verdict.Undecided} with the thread still marked as interrupted.
 */
public final class Verifier {
  private Verifier() {}

  /** Returns what the certificate proves, under the default limits. */
  public static Verdict verify(byte[] certificate) {
    return verify(certificate, Options.defaults());
  }

  /** Returns what the certificate proves. */
  public static Verdict verify(byte[] certificate, Options options) {
    return new Verification(new Judge(options)).run(certificate);
  }

  /** Returns whether the certificate proves that {@code n} is prime, under the default limits. */
  public static boolean provesPrime(byte[] certificate, BigInteger n) {
    return provesPrime(certificate, n, Options.defaults());
  }

  /** Returns whether the certificate proves that {@code n} is prime. False proves nothing. */
  public static boolean provesPrime(byte[] certificate, BigInteger n, Options options) {
    return verify(certificate, options).equals(new Verdict.Prime(n));
  }
}
