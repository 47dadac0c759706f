package certiprime.verifier;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Curves y² = x³ + ax + b, modulo an n that may be composite. A point fixes b.
 *
 * <p>Only the generic formulas are used, with no branch on a coordinate. Modulo a prime p of n,
 * each either is right and gives Z ≠ 0, or gives Z = 0; and Z is a multiple of each operand's Z. So
 * if a result's Z is a unit, then every operation behind it was right modulo every p.
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, compared or hashed.
record Curve(Modulus.Montgomery ring, long[] a) {
  /** The point (x/z², y/z³), with w = a·z⁴ kept to speed up doubling. */
  record Point(long[] x, long[] y, long[] z, long[] w) {}

  /**
   * Returns k·p for k ≥ 1, a few bits of k at a time. No multiple beyond k is formed, and none is
   * added to itself, so a point of order above k meets no special case.
   */
  Point multiply(Point p, BigInteger k) {
    int width = k.bitLength() > 128 ? 5 : 1;
    List<Point> table = new ArrayList<>(List.of(p, twice(p))); // p, 2p, 3p, …
    while (table.size() < (1 << width) - 1) {
      table.add(add(table.get(table.size() - 1), p));
    }
    Point result = p;
    int digit = 0;
    for (int i = k.bitLength() - 2; i >= 0; i--) {
      result = twice(result);
      digit = 2 * digit + (k.testBit(i) ? 1 : 0);
      // Adding waits until the digit is full, or the bits run out.
      if (digit >= 1 << (width - 1) || (i == 0 && digit > 0)) {
        result = add(result, table.get(digit - 1));
        digit = 0;
      }
    }
    return result;
  }

  private Point twice(Point p) {
    long[] yy = ring.times(p.y, p.y);
    long[] yyyy = ring.times(yy, yy);
    long[] v = ring.times(p.x, yy);
    long[] slope = ring.sum(3, ring.times(p.x, p.x), 1, p.w);
    long[] x = ring.sum(1, ring.times(slope, slope), -8, v);
    long[] y = ring.sum(1, ring.times(slope, ring.sum(4, v, -1, x)), -8, yyyy);
    long[] z = ring.times(ring.sum(1, p.y, 1, p.y), p.z);
    return new Point(x, y, z, ring.times(ring.sum(8, yyyy, 8, yyyy), p.w));
  }

  private Point add(Point first, Point second) {
    Point p = scale(first, second.z);
    Point q = scale(second, first.z);
    long[] h = ring.sum(1, q.x, -1, p.x);
    long[] r = ring.sum(1, q.y, -1, p.y);
    long[] hh = ring.times(h, h);
    long[] hhh = ring.times(h, hh);
    long[] v = ring.times(p.x, hh);
    long[] x = ring.sum(1, ring.times(r, r), -1, ring.sum(1, hhh, 2, v));
    long[] y = ring.sum(1, ring.times(r, ring.sum(1, v, -1, x)), -1, ring.times(p.y, hhh));
    long[] z = ring.times(h, ring.times(first.z, second.z));
    long[] zz = ring.times(z, z);
    return new Point(x, y, z, ring.times(a, ring.times(zz, zz)));
  }

  /** Returns whether two finite points have the same x and opposite y. */
  boolean areOpposite(Point first, Point second) {
    Point p = scale(first, second.z);
    Point q = scale(second, first.z);
    boolean sameX = ring.scaled(p.x).equals(ring.scaled(q.x));
    return sameX && ring.scaled(ring.sum(1, p.y, 1, q.y)).signum() == 0;
  }

  /** Returns p's x and y as they would be with z multiplied by a factor. Its z and w are stale. */
  private Point scale(Point p, long[] factor) {
    long[] square = ring.times(factor, factor);
    long[] cube = ring.times(square, factor);
    return new Point(ring.times(p.x, square), ring.times(p.y, cube), p.z, p.w);
  }
}
