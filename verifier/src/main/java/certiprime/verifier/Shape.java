package certiprime.verifier;

import java.util.List;
import java.util.regex.Pattern;

/** Checks the keys, types and limits of section 2, before any number is converted. */
record Shape(Judge judge) {
  private static final Pattern INTEGER = Pattern.compile("0|-?[1-9][0-9]*+");

  void checkRoot(Json root) {
    // The version comes first: a later one may have other keys.
    Json version = root.get("certiprime");
    String number = version.value() instanceof Json.Bare bare ? bare.text() : "";
    version.expect(number.matches("[1-9][0-9]*+"), "the version number 1");
    known(number.equals("1"), "unknown.version", version, number);
    object(root, "certiprime claim steps notes?", "");
  }

  private void claim(Json claim) {
    Json type = claim.get("type");
    String evidence = claim.has("factor") ? "factor" : "witness";
    switch (type.text()) {
      case "prime" -> object(claim, "type n", "");
      case "composite" -> object(claim, "type n " + evidence, "");
      case "factorization" -> object(claim, "type n primes", "");
      default -> known(false, "unknown.claim", type, type.text());
    }
  }

  /** Returns the text of the step's n. */
  String checkStep(Json step) {
    Json method = step.get("method");
    switch (method.text()) {
      case "pratt" -> object(step, "method n base primes", "");
      case "selfridge" -> object(step, "method n witnesses", "base");
      case "pocklington" -> object(step, "method n witnesses cofactor?", "base");
      case "lucas" -> object(step, "method n discriminant witnesses cofactor?", "p");
      case "combined" -> object(step, "method n minus plus", "");
      case "ecpp" -> object(step, "method n a x y s q primes?", "");
      default -> known(false, "unknown.method", method, method.text());
    }
    return step.get("n").text();
  }

  /** Checks an object with these keys, of which "key?" is optional, and no others. */
  private void object(Json object, String keys, String witnessKey) {
    judge.checkpoint();
    List<String> allowed = List.of(keys.replace("?", "").split(" "));
    for (String key : object.members().keySet()) {
      String message = "unexpected key \"" + Text.brief(key) + "\"";
      Rejection.unless(allowed.contains(key), "format.extra", object.get(key).offset(), message);
    }
    for (String key : allowed) {
      if (object.has(key) || !keys.contains(" " + key + "?")) {
        member(key, object.get(key), witnessKey);
      }
    }
  }

  /** A key has the same type wherever it occurs. */
  private void member(String key, Json value, String witnessKey) {
    switch (key) {
      case "certiprime", "type", "method" -> {} // Checked to choose the other keys.
      case "claim" -> claim(value);
      case "steps" -> value.items(); // The caller checks each, to name it in a failure.
      case "notes" -> value.members().values().forEach(Json::text);
      case "primes" -> value.items().forEach(this::integer);
      case "witnesses" -> value.items().forEach(item -> object(item, "prime " + witnessKey, ""));
      case "cofactor" -> object(value, "bound " + witnessKey, "");
      case "minus" -> object(value, "witnesses cofactor?", "base");
      case "plus" -> object(value, "discriminant witnesses cofactor?", "p");
      default -> integer(value);
    }
    int most = judge.options.bound;
    boolean fits = !key.equals("bound") || Double.parseDouble(value.text()) <= most;
    Rejection.unless(fits, "limit.bound", value.offset(), "the bound is above " + most);
  }

  private void integer(Json value) {
    judge.checkpoint();
    String text = value.text();
    if (!INTEGER.matcher(text).matches()) {
      String message = "\"" + Text.brief(text) + "\" is not an integer in plain decimal";
      throw new Rejection("format.integer", value.offset(), message);
    }
    boolean fits = text.length() - (text.startsWith("-") ? 1 : 0) <= judge.options.digits;
    Rejection.unless(
        fits, "limit.digits", value.offset(), "over " + judge.options.digits + " digits");
  }

  private static void known(boolean known, String rule, Json at, String name) {
    String message = "\"" + Text.brief(name) + "\" is unknown here; a later release may know it";
    Rejection.unless(known, rule, at.offset(), message);
  }
}
