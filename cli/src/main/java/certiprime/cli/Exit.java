package certiprime.cli;

/** The exit codes, which scripts rely on. */
final class Exit {
  static final int HOLDS = 0;
  static final int FAILS = 1;
  static final int BAD_INPUT = 2;
  static final int UNDECIDED = 3;

  private Exit() {}

  /** Returns the code for two results together: a failure outranks bad input, and that a doubt. */
  static int worse(int a, int b) {
    return a == HOLDS || b == HOLDS ? a + b : Math.min(a, b);
  }
}
