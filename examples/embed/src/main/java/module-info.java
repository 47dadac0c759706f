/** A program that embeds the verifier. */
module example {
  requires certiprime.verifier;
}
