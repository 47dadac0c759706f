package certiprime.verifier;

import static certiprime.verifier.Build.ecpp;
import static certiprime.verifier.Build.pratt;
import static certiprime.verifier.Build.prime;
import static certiprime.verifier.Build.verify;
import static java.math.BigInteger.ONE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The curve rule, on chains that PARI/GP makes. */
class PariChainTest {
  /** Prints Pratt steps for the last q, then the chain, as lines of numbers. */
  private static final String SCRIPT =
      """
      leaf(p) = if(p > 2^32, my(f = factor(p-1)[,1]~); apply(leaf, f); \
        print("pratt ", p, " ", lift(znprimroot(p)), " ", strjoin(f, " ")));
      setrand(1); c = primecert(randomprime([10^(DIGITS-1), 10^DIGITS]));
      q(r) = (r[1] + 1 - r[2]) / r[3];
      leaf(q(c[#c]));
      foreach(Vecrev(c), r, print("ecpp ", strjoin([r[1], r[4], r[5][1], r[5][2], r[3], q(r)], " ")));
      """;

  @ParameterizedTest
  @ValueSource(ints = {20, 35, 70, 150})
  void chainVerifiesAndEveryAlteredFieldFails(int digits) throws IOException {
    List<String[]> rows =
        gp(SCRIPT.replace("DIGITS", "" + digits)).lines().map(line -> line.split(" ", -1)).toList();
    String[] top = rows.get(rows.size() - 1);
    assertEquals(new Verdict.Prime(new BigInteger(top[1])), verify(certificate(rows)));
    for (int i = 1; i < top.length; i++) {
      String original = top[i];
      top[i] = new BigInteger(original).add(ONE).toString();
      // With a = 0 there are few curves, so a changed point may land on one as good.
      if (!top[2].equals("0") || (i != 3 && i != 4)) {
        assertInstanceOf(Verdict.Invalid.class, verify(certificate(rows)), "field " + i);
      }
      top[i] = original;
    }
  }

  private static String certificate(List<String[]> rows) {
    Build.Raw[] steps =
        rows.stream()
            .map(
                r ->
                    r[0].equals("ecpp")
                        ? ecpp(r[1], r[2], r[3], r[4], r[5], r[6])
                        : pratt(r[1], r[2], Arrays.copyOfRange(r, 3, r.length, Object[].class)))
            .toArray(Build.Raw[]::new);
    return prime(rows.get(rows.size() - 1)[1], steps);
  }

  private static String gp(String script) throws IOException {
    Process gp;
    try {
      gp = new ProcessBuilder("gp", "-q", "-f", "-s", "200M").start();
    } catch (IOException e) {
      return org.junit.jupiter.api.Assumptions.abort("PARI/GP is not installed");
    }
    try (OutputStream in = gp.getOutputStream()) {
      in.write(script.getBytes(UTF_8));
    }
    return new String(gp.getInputStream().readAllBytes(), UTF_8);
  }
}
