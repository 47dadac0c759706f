package certiprime.prover;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import certiprime.verifier.Verifier;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GeneratorTest {
  private static final ProverOptions OPTIONS = ProverOptions.defaults();

  static IntStream sizes() {
    return IntStream.concat(IntStream.rangeClosed(3, 70), IntStream.of(127, 128, 129, 401));
  }

  private static BigInteger checked(Generator.Proved prime, int bits) {
    assertEquals(bits, prime.n().bitLength());
    assertTrue(
        prime.n().isProbablePrime(30)
            && Verifier.provesPrime(prime.certificate().getBytes(UTF_8), prime.n()));
    return prime.n();
  }

  @ParameterizedTest
  @MethodSource("sizes")
  void everySizeAndShape(int bits) {
    Random random = new Random(bits);
    assertTrue(checked(Generator.prime(bits, random, OPTIONS).orElseThrow(), bits).testBit(0));
    Generator.Pair safe = Generator.safePrime(bits, random, OPTIONS).orElseThrow();
    assertEquals(
        checked(safe.smaller(), bits - 1).shiftLeft(1).add(ONE), checked(safe.larger(), bits));
    Generator.Pair twins = Generator.twinPrimes(bits, random, OPTIONS).orElseThrow();
    assertEquals(checked(twins.smaller(), bits).add(TWO), checked(twins.larger(), bits));
  }

  @Test
  void smallSizesReachEveryPrime() {
    Random random = new Random(5);
    assertEquals(
        Set.of(2, 3),
        Stream.generate(() -> Generator.prime(2, random, OPTIONS).orElseThrow().n().intValue())
            .limit(30)
            .collect(Collectors.toSet()));
    assertEquals(
        Set.of(17, 19, 23, 29, 31),
        Stream.generate(() -> Generator.prime(5, random, OPTIONS).orElseThrow().n().intValue())
            .limit(60)
            .collect(Collectors.toSet()));
  }

  @Test
  void randomBitsAloneDecideTheResult() {
    Optional<Generator.Proved> first = Generator.prime(1024, new Random(1), OPTIONS.withThreads(1));
    assertEquals(first, Generator.prime(1024, new Random(1), OPTIONS.withThreads(5)));
    assertNotEquals(first, Generator.prime(1024, new Random(2), OPTIONS));
  }

  @Test
  void limits() {
    assertThrows(IllegalArgumentException.class, () -> Generator.prime(1, new Random(1), OPTIONS));
    assertThrows(
        IllegalArgumentException.class, () -> Generator.twinPrimes(2, new Random(1), OPTIONS));
    assertEquals(
        Optional.empty(),
        Generator.safePrime(20_000, new Random(1), OPTIONS.withTimeout(Duration.ofMillis(100))));
  }
}
