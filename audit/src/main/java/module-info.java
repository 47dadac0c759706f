/**
 * Checks the claims that cryptographic parameters imply. It serves the command line, and is no API.
 */
@SuppressWarnings("module") // The module named below is built after this one.
module certiprime.audit {
  requires transitive certiprime.formats;
  requires org.bouncycastle.provider;

  exports certiprime.audit to
      certiprime.cli;
}
