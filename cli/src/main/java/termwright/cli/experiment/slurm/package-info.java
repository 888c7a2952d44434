/** Runs an experiment on a Slurm cluster. */
@NullMarked
package termwright.cli.experiment.slurm;

import org.jspecify.annotations.NullMarked;
