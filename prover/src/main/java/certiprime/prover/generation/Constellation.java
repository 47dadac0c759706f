package certiprime.prover.generation;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.List;

/** Numbers that must all be prime, as linear functions of one even number m. */
public enum Constellation {
  SINGLE,
  SAFE,
  TWIN;

  /** Returns them in rising order. */
  List<BigInteger> members(BigInteger m) {
    BigInteger above = m.add(ONE);
    return switch (this) {
      case SINGLE -> List.of(above);
      case SAFE -> List.of(above, above.shiftLeft(1).add(ONE));
      case TWIN -> List.of(m.subtract(ONE), above);
    };
  }

  /** Returns the residues of m that make a member a multiple of an odd prime. */
  long[] forbidden(int prime) {
    return switch (this) {
      case SINGLE -> new long[] {prime - 1};
      case SAFE -> new long[] {prime - 1, (prime - 3) / 2};
      case TWIN -> new long[] {prime - 1, 1};
    };
  }
}
