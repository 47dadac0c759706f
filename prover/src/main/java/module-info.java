/** Finds primality proofs. Start at {@link certiprime.prover.Prover}. */
@SuppressWarnings("module") // The modules named below are built after this one.
module certiprime.prover {
  requires transitive certiprime.verifier;
  requires com.networknt.schema;
  requires com.sun.jna;
  requires static transitive org.jspecify;
  requires tools.jackson.databind;

  exports certiprime.prover;
  exports certiprime.prover.primality;
  exports certiprime.prover.arithmetic to
      certiprime.audit,
      certiprime.cli,
      certiprime.explain,
      certiprime.formats;
  exports certiprime.prover.certificate to
      certiprime.audit,
      certiprime.cli,
      certiprime.explain,
      certiprime.formats;
  exports certiprime.prover.classical to
      certiprime.audit,
      certiprime.formats;
  exports certiprime.prover.engine to
      certiprime.audit,
      certiprime.cli,
      certiprime.formats;
  exports certiprime.prover.factoring to
      certiprime.formats;
}
