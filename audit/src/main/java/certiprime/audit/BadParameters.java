package certiprime.audit;

/** A parameter file that cannot be read. The message gives the place and the cause. */
public final class BadParameters extends RuntimeException {
  private static final long serialVersionUID = 1;

  BadParameters(String place, String cause) {
    super(place + ": " + cause);
  }
}
