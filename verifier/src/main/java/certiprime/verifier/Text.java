package certiprime.verifier;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The characters of a file, and places in it. */
final class Text {
  private static final Pattern UNPRINTABLE = Pattern.compile("[^ -~]");

  final CharBuffer chars;

  /** False if decoding stopped at a bad byte, just after {@link #chars}. */
  final boolean complete;

  /** Decodes UTF-8 or UTF-16, told apart by a byte-order mark or by the first character's zero. */
  Text(byte[] bytes) {
    int head = bytes.length < 2 ? 0x2020 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    boolean bigEndian = head == 0xFEFF || head >> 8 == 0;
    boolean littleEndian = head == 0xFFFE || (head & 0xFF) == 0;
    Charset charset = bigEndian ? UTF_16BE : littleEndian ? UTF_16LE : UTF_8;
    CharBuffer all = CharBuffer.allocate(bytes.length);
    complete = charset.newDecoder().decode(ByteBuffer.wrap(bytes), all, true).isUnderflow();
    all.flip();
    chars = all.position(all.hasRemaining() && all.get(0) == '\uFEFF' ? 1 : 0).slice();
  }

  /** Returns the verdict for a fault in this text. */
  Verdict verdict(Rejection fault, Optional<BigInteger> claimed) {
    var breaks =
        IntStream.range(0, fault.offset).filter(i -> chars.get(i) == '\n').summaryStatistics();
    int line = (int) breaks.getCount() + 1;
    int column = fault.offset - Math.max(breaks.getMax(), -1);
    String message = String.valueOf(fault.getMessage());
    var failure = new Verdict.Failure(fault.rule, fault.step, line, column, message, claimed);
    return switch (fault.rule.substring(0, fault.rule.indexOf('.'))) {
      case "json", "format" -> new Verdict.Malformed(failure);
      case "unknown", "limit" -> new Verdict.Undecided(failure);
      default -> new Verdict.Invalid(failure);
    };
  }

  /** Shortens text from a file, and leaves nothing in it that a terminal would act on. */
  static String brief(String text) {
    int length = text.length();
    String cut = length <= 50 ? text : text.substring(0, 20) + "..." + text.substring(length - 20);
    return UNPRINTABLE.matcher(cut).replaceAll("?");
  }
}
