package termwright.matching;

import termwright.term.Term;

/** A part of the pattern, and the register with the subject that it is to match. */
record Goal(Term pattern, int register) {}
