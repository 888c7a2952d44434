package termwright.termination.loop;

import static termwright.rewriting.Step.HOLE;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import termwright.term.Application;
import termwright.term.Term;

/**
 * An occurrence of a subterm. Its context is built only on request.
 *
 * @param parent the occurrence of which this is an argument, or null at the root
 * @param entry which entry of the parent it is
 */
record Place(Term term, @Nullable Place parent, int entry) {
  /** The occurrences in a term, level by level. Equal arguments of a sum count once. */
  static List<Place> all(Term term) {
    List<Place> places = new ArrayList<>(List.of(new Place(term, null, 0)));
    for (int i = 0; i < places.size(); i++) {
      Place place = places.get(i);
      if (place.term instanceof Application application) {
        for (int entry = 0; entry < application.count(); entry++) {
          places.add(new Place(application.argument(entry), place, entry));
        }
      }
    }
    return places;
  }

  boolean isRoot() {
    return parent == null;
  }

  Term context() {
    return with(HOLE);
  }

  /** The whole term with this occurrence replaced. */
  Term with(Term replacement) {
    return parent == null
        ? replacement
        : parent.with(((Application) parent.term).withArgument(entry, replacement));
  }
}
