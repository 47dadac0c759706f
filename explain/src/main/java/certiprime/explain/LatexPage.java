package certiprime.explain;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/** An ASCII document that needs no package beyond LaTeX's base. */
final class LatexPage extends Page {
  private static final Map<String, String> SYMBOLS =
      Map.of(
          "≡",
          "\\equiv ",
          "≢",
          "\\not\\equiv ",
          "≠",
          "\\ne ",
          "≤",
          "\\le ",
          "·",
          "\\cdot ",
          "gcd",
          "\\gcd",
          "max",
          "\\max");

  /** Typesets any text as itself, in lines short enough for TeX, which may break it anywhere. */
  private static String verbatim(String text) {
    StringBuilder tex = new StringBuilder();
    int[] points = inert(text).codePoints().toArray();
    for (int i = 0; i < points.length; i++) {
      int c = points[i];
      if (c > '~') {
        tex.append("<U+%04X>".formatted(c));
      } else if (Character.isLetterOrDigit(c) || ".,:;()=+*/".indexOf(c) >= 0) {
        tex.append((char) c);
      } else {
        tex.append(c == ' ' ? "\\ " : "{\\char" + c + "}");
      }
      tex.append(i % 5 < 4 ? "" : i % 60 == 59 ? "\\B%\n" : "\\B{}");
    }
    return "\\texttt{" + tex + "}";
  }

  private static String marked(String markup) {
    return formulas(
            markup,
            formula -> {
              String tex = formula;
              for (Map.Entry<String, String> symbol : SYMBOLS.entrySet()) {
                tex = tex.replace(symbol.getKey(), symbol.getValue());
              }
              return "$" + tex + "$";
            })
        .replaceAll("(.{200,}?) ", "$1\n");
  }

  @Override
  void open(Explanation explanation) {
    out.append(
            """
      \\documentclass[10pt]{article}
      \\setlength{\\oddsidemargin}{0pt}\\setlength{\\textwidth}{16cm}
      \\setlength{\\topmargin}{-1.5cm}\\setlength{\\textheight}{23.5cm}
      \\setlength{\\parindent}{0pt}\\setlength{\\parskip}{4pt}
      \\newcommand{\\B}{\\penalty0\\relax}
      \\newcommand{\\Entry}[2]{{\\parskip=1pt\\hangindent=4em\\makebox[4em][r]{$#1 ={}$\\,}{\\small#2}\\par}}
      \\renewcommand{\\labelitemi}{$\\bullet$}
        \\begin{document}
      \\raggedright
      """)
        .append("\\section*{")
        .append(explanation.title)
        .append("}\n");
  }

  @Override
  void heading(String text, String anchor) {
    out.append("\n\\subsection*{").append(text).append("}\n");
  }

  @Override
  void paragraph(String markup) {
    out.append(marked(markup)).append("\n\n");
  }

  @Override
  void values(Map<String, BigInteger> values) {
    values.forEach(
        (name, value) ->
            out.append("\\Entry{")
                .append(name)
                .append("}{")
                .append(verbatim(value.toString()))
                .append("}\n"));
  }

  @Override
  void conditions(List<Section.Condition> conditions) {
    out.append("\\begin{itemize}\\setlength{\\itemsep}{0pt}\n");
    conditions.forEach(
        c ->
            out.append("\\item ")
                .append(marked(c.statement()))
                .append(" {\\footnotesize[")
                .append(c.rules())
                .append("]}\n"));
    out.append("\\end{itemize}\n");
  }

  @Override
  void tree(ProofTree tree) {
    out.append("{\\footnotesize\\begin{verbatim}\n");
    tree.lines()
        .forEach(
            line ->
                out.append(
                        line.replace('│', '|')
                            .replace('├', '+')
                            .replace('└', '\\')
                            .replace('─', '-')
                            .replace('↳', '>'))
                    .append('\n'));
    out.append("\\end{verbatim}}\n");
  }

  @Override
  void failure(String text) {
    out.append("\n\\textbf{Invalid.} ").append(verbatim(text)).append("\n\n");
  }

  @Override
  void quotations(Map<String, String> entries) {
    entries.forEach(
        (key, text) -> out.append("{\\small ").append(verbatim(key + ": " + text)).append("}\n\n"));
  }

  @Override
  void close() {
    out.append("\\end{document}\n");
  }
}
