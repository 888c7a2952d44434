/** Answers with certificates in the Certification Problem Format (CPF), which CeTA checks. */
@NullMarked
package termwright.certificates;

import org.jspecify.annotations.NullMarked;
