package certiprime.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Recognizes "prove N", "prove N -o FILE" and "verify PATH…" with no other option. Loading picocli
 * takes longer than a small proof does, and these forms leave it nothing to decide.
 */
final class Shortcut {
  private Shortcut() {}

  static Optional<Supplier<Integer>> of(List<String> args, Console console) {
    boolean toFile = args.size() == 4 && args.get(0).equals("prove") && args.get(2).equals("-o");
    List<String> values =
        toFile ? List.of(args.get(1), args.get(3)) : args.stream().skip(1).toList();
    if (values.isEmpty()
        || values.stream().anyMatch(value -> value.startsWith("-") || value.isEmpty())) {
      return Optional.empty();
    }
    if (args.get(0).equals("verify")) {
      return Optional.of(new VerifyCommand(console, values)::call);
    }
    boolean prove = toFile || (args.size() == 2 && args.get(0).equals("prove"));
    return prove
        ? Optional.of(new ProveCommand(console, values.get(0), toFile ? values.get(1) : "-")::call)
        : Optional.empty();
  }
}
