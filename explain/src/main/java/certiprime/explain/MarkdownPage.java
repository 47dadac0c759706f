package certiprime.explain;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** CommonMark. Formulas and users' text go in code spans, where nothing is markup or a link. */
final class MarkdownPage extends Page {
  private static String code(String text) {
    int longest =
        Pattern.compile("`++")
            .matcher(text)
            .results()
            .mapToInt(m -> m.group().length())
            .max()
            .orElse(0);
    String fence = "`".repeat(longest + 1);
    String pad = longest > 0 || text.isEmpty() ? " " : "";
    return fence + pad + inert(text) + pad + fence;
  }

  private static String marked(String markup) {
    return formulas(markup, formula -> code(typed(formula)));
  }

  @Override
  void open(Explanation explanation) {
    out.append("# ").append(explanation.title).append('\n');
  }

  @Override
  void heading(String text, String anchor) {
    out.append("\n## ").append(text).append('\n');
  }

  @Override
  void paragraph(String markup) {
    out.append('\n').append(marked(markup)).append('\n');
  }

  private void block(Stream<String> lines) {
    out.append(lines.collect(Collectors.joining("\n", "\n```\n", "\n```\n")));
  }

  @Override
  void values(Map<String, BigInteger> values) {
    block(values.entrySet().stream().map(e -> typed(e.getKey()) + " = " + e.getValue()));
  }

  @Override
  void conditions(List<Section.Condition> conditions) {
    out.append('\n');
    conditions.forEach(
        c ->
            out.append("- ")
                .append(marked(c.statement()))
                .append(" \\[")
                .append(c.rules())
                .append("\\]\n"));
  }

  @Override
  void tree(ProofTree tree) {
    block(tree.lines().stream());
  }

  @Override
  void failure(String text) {
    out.append("\n**Invalid.** ").append(code(text)).append('\n');
  }

  @Override
  void quotations(Map<String, String> entries) {
    out.append('\n');
    entries.forEach(
        (key, text) ->
            out.append("- ").append(code(key)).append(": ").append(code(text)).append('\n'));
  }
}
