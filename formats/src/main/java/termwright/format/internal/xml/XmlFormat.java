package termwright.format.internal.xml;

import java.util.List;
import termwright.format.internal.FileFormat;
import termwright.format.internal.Given;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.text.LazyPattern;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Lexicon.Comment;
import termwright.format.internal.text.Source;
import termwright.format.internal.writing.Output;
import termwright.problem.Problem;

/** The XML of the Termination Problem Database. */
public final class XmlFormat implements FileFormat {
  private static final LazyPattern START = new LazyPattern("<[?!]|<\\w+[\\s>/]");

  @Override
  public String id() {
    return "xml";
  }

  @Override
  public List<String> extensions() {
    return List.of("xml");
  }

  @Override
  public boolean recognizesStart(String head) {
    return START.matcher(head).lookingAt();
  }

  @Override
  public Lexicon lexicon() {
    return Lexicon.withOnly(Comment.block("<!--", "-->"), Comment.block("<comment", "</comment>"));
  }

  @Override
  public Problem read(Source source, Given given, Draft draft) {
    XmlReader.read(source, draft);
    return draft.build(id());
  }

  @Override
  public void write(Problem problem, Output output) {
    XmlWriter.write(problem, output);
  }
}
