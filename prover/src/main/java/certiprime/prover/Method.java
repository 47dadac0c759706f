package certiprime.prover;

import java.util.Locale;

/** A theorem that a step of a proof may use. Later releases may add more. */
public enum Method {
  /** n − 1 fully factored, with one base. Chosen alone, it gives a Pratt tree down to 2. */
  PRATT,
  /** n − 1 fully factored, with a base for each prime. */
  SELFRIDGE,
  /** n − 1 factored to about its cube root. */
  POCKLINGTON,
  /** n + 1 factored to about its cube root. */
  LUCAS,
  /** n − 1 and n + 1 both partly factored. */
  COMBINED,
  /** An elliptic curve: reaches every prime. */
  ECPP;

  /** Returns the method's name in a certificate. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
