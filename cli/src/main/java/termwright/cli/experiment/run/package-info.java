/** Runs the items of an experiment in processes of their own. */
@NullMarked
package termwright.cli.experiment.run;

import org.jspecify.annotations.NullMarked;
