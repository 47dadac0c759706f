package certiprime.explain;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One part of an explanation. Its own text puts mathematics between dollar signs, with ^{} and _{};
 * text from a file is kept apart from it, and never read as markup.
 */
final class Section {
  /** Numbers up to this length are written into the statements; longer ones go by name. */
  private static final int INLINE_BITS = 64;

  final String anchor;
  final String heading;
  final List<String> paragraphs = new ArrayList<>();
  final Map<String, BigInteger> values = new LinkedHashMap<>();
  final List<Condition> conditions = new ArrayList<>();

  /** The verifier's message, which may quote the file. */
  Optional<String> failure = Optional.empty();

  /**
   * A true statement, the IDs of the rules that ask for it, and the step that it points to, or 0.
   */
  record Condition(String statement, String rules, int step) {}

  Section(String anchor, String heading) {
    this.anchor = anchor;
    this.heading = heading;
  }

  /** Lists a value under its name. */
  void define(String name, BigInteger value) {
    values.put(name, value);
  }

  /** Returns how a statement shows the value: by its digits, or by a name that is then listed. */
  String show(String name, BigInteger value) {
    if (value.bitLength() <= INLINE_BITS) {
      return value.signum() < 0 ? "(" + value + ")" : value.toString();
    }
    define(name, value);
    return name;
  }

  void state(String rules, String statement) {
    conditions.add(new Condition(statement, rules, 0));
  }
}
