package certiprime.explain;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/** Plain text. A number is never broken, so that it can be copied from a terminal. */
final class TextPage extends Page {
  private static final int WIDTH = 100;

  @Override
  void open(Explanation explanation) {
    out.append(explanation.title)
        .append('\n')
        .append("=".repeat(explanation.title.length()))
        .append('\n');
  }

  @Override
  void heading(String text, String anchor) {
    out.append('\n').append(text).append('\n').append("-".repeat(text.length())).append('\n');
  }

  @Override
  void paragraph(String markup) {
    wrap("", formulas(markup, Page::typed));
    out.append('\n');
  }

  private void wrap(String bullet, String text) {
    StringBuilder line = new StringBuilder(bullet);
    for (String word : text.split(" ", -1)) {
      if (line.length() + word.length() > WIDTH && line.length() > bullet.length()) {
        out.append(line.toString().stripTrailing()).append('\n');
        line = new StringBuilder(" ".repeat(bullet.length()));
      }
      line.append(word).append(' ');
    }
    out.append(line.toString().stripTrailing()).append('\n');
  }

  @Override
  void values(Map<String, BigInteger> values) {
    values.forEach(
        (name, value) ->
            out.append("  ").append(typed(name)).append(" = ").append(value).append('\n'));
  }

  @Override
  void conditions(List<Section.Condition> conditions) {
    out.append('\n');
    conditions.forEach(
        c -> wrap("  - ", formulas(c.statement(), Page::typed) + " [" + c.rules() + "]"));
  }

  @Override
  void tree(ProofTree tree) {
    tree.lines().forEach(line -> out.append("  ").append(line).append('\n'));
  }

  @Override
  void failure(String text) {
    out.append('\n');
    wrap("  ! ", inert(text));
  }

  @Override
  void quotations(Map<String, String> entries) {
    entries.forEach((key, text) -> out.append("  ").append(inert(key + ": " + text)).append('\n'));
  }
}
