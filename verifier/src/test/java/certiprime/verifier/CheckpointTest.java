package certiprime.verifier;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static java.math.BigInteger.TWO;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Every loop whose length a file can choose looks at the clock. */
class CheckpointTest {
  private static final BigInteger N = ONE.shiftLeft(127).subtract(ONE);
  private static final BigInteger X = BigInteger.valueOf(3).pow(79);

  private static int count(Consumer<Judge> work) {
    AtomicInteger count = new AtomicInteger();
    work.accept(
        new Judge(Options.defaults()) {
          @Override
          void checkpoint() {
            count.incrementAndGet();
          }
        });
    return count.get();
  }

  @Test
  void trialDivisionLooksOnceForEachPrime() {
    assertEquals(168, count(judge -> assertFalse(Integers.hasFactorBelow(1000, N, judge))));
    assertEquals(9, count(judge -> assertFalse(Integers.hasFactorBelow(25, N, judge))));
  }

  @Test
  void arithmetic() {
    assertTrue(count(judge -> new Modulus(N, judge).jacobi(X)) > 20);
    assertTrue(count(judge -> new Modulus(N, judge).inverse(X)) > 20);
    assertEquals(
        1, count(judge -> new Modulus(N, judge).new Montgomery().times(new long[3], new long[3])));
    assertEquals(3, count(judge -> Integers.dividing(List.of(TWO, TEN), N, judge)));
  }

  @Test
  void readingAndShape() {
    byte[] list = ("[" + "[],".repeat(99) + "[]]").getBytes(UTF_8);
    assertTrue(count(judge -> new Verification(judge).run(list)) >= 100);
    Json step =
        new JsonReader(
                new Text(Build.pratt(7, 3, 2, 3).json().getBytes(UTF_8)),
                new Judge(Options.defaults()))
            .read();
    assertEquals(5, count(judge -> new Shape(judge).checkStep(step)));
    assertEquals(1, count(judge -> new Primes(text -> true, judge).isProved(step.get("n"))));
  }

  @Test
  void runningOutOfMemoryIsUndecided() {
    Judge full =
        new Judge(Options.defaults()) {
          @Override
          void checkpoint() {
            throw new OutOfMemoryError();
          }
        };
    assertInstanceOf(
        Verdict.Undecided.class, new Verification(full).run(Build.prime(7).getBytes(UTF_8)));
  }
}
