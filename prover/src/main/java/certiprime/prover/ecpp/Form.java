package certiprime.prover.ecpp;

import java.util.ArrayList;
import java.util.List;

/** The reduced positive quadratic form ax² + bxy + cy². */
record Form(long a, long b, long c) {
  /** Returns the class group of a fundamental discriminant, identity first. */
  static List<Form> all(int d) {
    List<Form> forms = new ArrayList<>();
    for (long a = 1; 3 * a * a <= -d; a++) {
      for (long b = 1 - a; b <= a; b++) {
        long c = (b * b - d) / (4 * a);
        if (b * b - 4 * a * c == d && (c > a || (c == a && b >= 0))) {
          forms.add(new Form(a, b, c));
        }
      }
    }
    return forms;
  }

  private static Form reduced(long a, long b, long d) {
    long centred = a - Math.floorMod(a - b, 2 * a);
    long c = (centred * centred - d) / (4 * a);
    return c < a || (c == a && centred < 0) ? reduced(c, -centred, d) : new Form(a, centred, c);
  }

  /** Dirichlet's composition. The middle term is found by search, since a is small. */
  Form times(Form other) {
    long d = b * b - 4 * a * c;
    long half = (b + other.b) / 2;
    long e = gcd(gcd(a, other.a), Math.abs(half));
    long first = a / e * (other.a / e);
    for (long middle = b; ; middle += 2 * a / e) {
      if ((middle - other.b) % (2 * other.a / e) == 0
          && (half / e * middle - (b * other.b + d) / (2 * e)) % (2 * first) == 0) {
        return reduced(first, middle, d);
      }
    }
  }

  private static long gcd(long x, long y) {
    return y == 0 ? x : gcd(y, x % y);
  }
}
