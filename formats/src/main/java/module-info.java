/**
 * Translators to and from other tools' certificates. They serve the command line, and are no API.
 */
@SuppressWarnings("module") // The modules named below are built after this one.
module certiprime.formats {
  requires transitive certiprime.prover;
  requires tools.jackson.databind;

  exports certiprime.formats to
      certiprime.audit,
      certiprime.cli,
      certiprime.explain;
}
