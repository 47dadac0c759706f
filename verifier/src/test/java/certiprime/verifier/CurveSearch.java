package certiprime.verifier;

import static certiprime.verifier.Build.big;
import static certiprime.verifier.Build.ecpp;
import static certiprime.verifier.Build.object;
import static certiprime.verifier.Build.prime;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded curve steps for a small n. Their s and q are aimed at the point's true orders. */
final class CurveSearch {
  private CurveSearch() {}

  static Stream<String> certificates(int n, int count) {
    Random random = new Random(n);
    List<BigInteger> factors = Oracle.primesOf(big(n));
    return Stream.generate(() -> certificate(n, factors, random)).limit(count);
  }

  private static String certificate(int n, List<BigInteger> factors, Random random) {
    int a = random.nextInt(n);
    int x = random.nextInt(n);
    int y = random.nextInt(n);
    BigInteger p = factors.get(random.nextInt(factors.size()));
    int order = Oracle.Point.of(p, big(a), big(x), big(y)).order();
    int s = big(order).gcd(big(1 + random.nextInt(12))).intValue();
    int least = (int) Math.pow(Math.pow(n, 0.25) + 1, 2);
    BigInteger q =
        random.nextInt(4) == 0
            ? big(least + random.nextInt(n)).nextProbablePrime()
            : big(order / s);
    return prime(n, step(n, a, x, y, s, q));
  }

  static Build.Raw step(Object n, Object a, Object x, Object y, Object s, BigInteger q) {
    Build.Raw step = ecpp(n, a, x, y, s, q);
    return Oracle.isPrime(q) ? step : step.with(object("primes", Oracle.primesOf(q)));
  }
}
