package certiprime.explain;

/** The forms in which an explanation can be written. */
public enum Style {
  TEXT,
  MARKDOWN,
  LATEX,
  HTML;

  public String write(Explanation explanation) {
    Page page =
        switch (this) {
          case TEXT -> new TextPage();
          case MARKDOWN -> new MarkdownPage();
          case LATEX -> new LatexPage();
          case HTML -> new HtmlPage();
        };
    return page.write(explanation);
  }
}
