/** Finds primality proofs. Start at {@link certiprime.prover.Prover}. */
@SuppressWarnings("module") // The modules named below are built after this one.
module certiprime.prover {
  requires transitive certiprime.verifier;
  requires com.networknt.schema;
  requires com.sun.jna;
  requires static transitive org.jspecify;
  requires tools.jackson.databind;

  exports certiprime.prover;
  exports certiprime.prover.arithmetic to
      certiprime.cli;
  exports certiprime.prover.certificate to
      certiprime.cli;
}
