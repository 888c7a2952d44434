/** Unit equalities in TPTP's cnf and fof. */
@NullMarked
package termwright.format.internal.tptp;

import org.jspecify.annotations.NullMarked;
