/** What an experiment asks and has found, and the folder that keeps this safe across kills. */
@NullMarked
package termwright.cli.experiment.results;

import org.jspecify.annotations.NullMarked;
