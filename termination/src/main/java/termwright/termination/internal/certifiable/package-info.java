/**
 * What a search must keep to so that CeTA, which sees rules as they are written, takes its proof.
 */
@NullMarked
package termwright.termination.internal.certifiable;

import org.jspecify.annotations.NullMarked;
