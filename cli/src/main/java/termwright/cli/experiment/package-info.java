/** The {@code experiment} command: it plans a run, and hands it to this machine or to Slurm. */
@NullMarked
package termwright.cli.experiment;

import org.jspecify.annotations.NullMarked;
