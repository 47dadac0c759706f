/** Writes proofs out for people. It serves the command line, and is no API. */
@SuppressWarnings("module") // The module named below is built after this one.
module certiprime.explain {
  requires transitive certiprime.formats;

  exports certiprime.explain to
      certiprime.cli;
}
