package example;

import certiprime.verifier.Options;
import certiprime.verifier.Verifier;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** Usage: Check FILE N. */
public final class Check {
  private Check() {}

  public static void main(String[] args) throws IOException {
    byte[] certificate = Files.readAllBytes(Path.of(args[0]));
    Options options = Options.defaults().withTimeout(Duration.ofSeconds(60));
    boolean proved = Verifier.provesPrime(certificate, new BigInteger(args[1]), options);
    System.out.println(proved ? "proved prime" : "not proved");
    System.exit(proved ? 0 : 1);
  }
}
