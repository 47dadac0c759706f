package certiprime.formats;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads Math::Prime::Util's certificates, whose blocks form a set and not a chain. */
final class MpuReader {
  static final String HEADER = "[MPU - Primality Certificate]";
  private final List<MpuBlock> blocks = new ArrayList<>();
  private @Nullable MpuBlock subject;
  private @Nullable MpuBlock current;
  private final NavigableMap<Integer, Integer> radixes = new TreeMap<>(Map.of(0, 10));

  private MpuReader() {}

  static Draft read(String text) {
    MpuReader reader = new MpuReader();
    boolean started = false;
    int number = 0;
    for (String raw : (Iterable<String>) text.lines()::iterator) {
      String line = raw.strip();
      number++;
      if (started && !line.isEmpty() && !line.startsWith("#")) {
        reader.take(line, new Place(0, number, 1));
      }
      started |= line.equalsIgnoreCase(HEADER);
    }
    if (reader.subject == null) {
      throw new Place(0, number, 1).malformed("'Proof for:' is missing: is the file cut off?");
    }
    BigInteger n = reader.subject.number("N");
    reader.subject.fields().requireAllRead();
    return new Draft(n, reader.subject.fields().get("N").place(), () -> reader.steps(n));
  }

  private void take(String line, Place place) {
    String[] words = line.split("\\h+", 2);
    if (line.startsWith("-")) {
      if (current != null) {
        current.fields().put(MpuBlock.CLOSED, "", place.line());
      }
      current = null;
    } else if (words.length < 2) {
      throw place.malformed(
          "expected a key and a value, but found " + Fault.quote(line) + ": is the file cut off?");
    } else if (words[0].equalsIgnoreCase("Version")) {
      place.require(
          "unknown.version",
          words[1].equals("1.0"),
          "version " + Fault.quote(words[1]) + " is unknown; 1.0 is read");
    } else if (words[0].equalsIgnoreCase("Base")) {
      place.require("source.syntax", words[1].matches("10|16|62"), "Base is not 10, 16 or 62");
      radixes.put(place.line(), Integer.parseInt(words[1]));
    } else if (line.matches("(?i)Proof\\h+for:") && subject == null) {
      subject = new MpuBlock("", new Fields(place), radixes);
      current = subject;
    } else if (words[0].equalsIgnoreCase("Type")) {
      current =
          new MpuBlock(
              words[1], new Fields(new Place(blocks.size() + 1, place.line(), 1)), radixes);
      blocks.add(current);
    } else if (current != null) {
      current.fields().put(words[0], words[1], place.line());
    } else {
      throw place.malformed("unexpected " + Fault.quote(line));
    }
  }

  /**
   * Returns the blocks that lead from the leaves to n. Where several prove one number, all are
   * kept.
   */
  private List<Draft.Placed> steps(BigInteger n) {
    NavigableMap<BigInteger, List<Draft.Placed>> byNumber = new TreeMap<>();
    for (MpuBlock block : blocks) {
      block
          .step()
          .ifPresent(
              step ->
                  byNumber
                      .computeIfAbsent(step.n(), key -> new ArrayList<>())
                      .add(new Draft.Placed(step, block.fields().place)));
    }
    // A spare block may cite a number that the file never proves. It is no part of the proof.
    Set<BigInteger> grounded = new HashSet<>();
    Predicate<Draft.Placed> isGrounded =
        block ->
            block.step().cited().stream()
                .allMatch(q -> byNumber.containsKey(q) ? grounded.contains(q) : Leaves.isLeaf(q));
    byNumber.forEach(
        (number, choices) -> {
          if (choices.stream().anyMatch(isGrounded)) {
            choices.removeIf(isGrounded.negate());
            grounded.add(number);
          }
        });
    Set<BigInteger> needed = new HashSet<>(Set.of(n));
    List<Draft.Placed> steps = new ArrayList<>();
    byNumber
        .descendingMap()
        .forEach(
            (number, choices) -> {
              if (needed.contains(number)) {
                steps.addAll(choices);
                choices.forEach(block -> needed.addAll(block.step().cited()));
              }
            });
    Collections.reverse(steps);
    return steps;
  }
}
