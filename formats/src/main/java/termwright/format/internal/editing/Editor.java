package termwright.format.internal.editing;

import java.util.List;
import termwright.format.Revision;

/** Knows how one format spells a change to a text that its reader has outlined. */
@FunctionalInterface
public interface Editor {
  /** Makes the splices for the revisions, or throws the manuscript's refusal. */
  void revise(Manuscript manuscript, List<Revision> revisions);
}
