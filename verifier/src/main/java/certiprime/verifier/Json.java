package certiprime.verifier;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A JSON value, and the offset in the text at which it starts. Each accessor rejects a value of
 * another type.
 *
 * @param value a Map, a List, a String or a {@link Bare}
 */
@SuppressWarnings("unchecked") // JsonReader builds no other kinds of map or list.
record Json(int offset, Object value) {
  /** A number, true, false or null, as it was spelled. */
  record Bare(String text) {}

  Map<String, Json> members() {
    return (Map<String, Json>) expect(value instanceof Map, "an object");
  }

  List<Json> items() {
    return (List<Json>) expect(value instanceof List, "an array");
  }

  String text() {
    return (String) expect(value instanceof String, "a string in double quotes");
  }

  boolean has(String key) {
    return members().containsKey(key);
  }

  Json get(String key) {
    Rejection.unless(has(key), "format.missing", offset, "the key \"" + key + "\" is missing");
    return Objects.requireNonNull(members().get(key));
  }

  /** Converts a value whose spelling and length {@link Shape} has checked. */
  BigInteger integer() {
    return new BigInteger(text());
  }

  Object expect(boolean holds, String what) {
    String found = value instanceof Bare bare ? ", not a bare " + Text.brief(bare.text) : "";
    Rejection.unless(holds, "format.type", offset, "expected " + what + found);
    return value;
  }
}
