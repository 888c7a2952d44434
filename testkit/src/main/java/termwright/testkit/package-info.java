/**
 * Tests for a family of orders, for any test framework: see {@link termwright.testkit.OrderLaws}.
 */
@NullMarked
package termwright.testkit;

import org.jspecify.annotations.NullMarked;
