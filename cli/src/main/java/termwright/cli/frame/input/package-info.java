/** Where the problems of a call come from: files, directories, standard input and options. */
@NullMarked
package termwright.cli.frame.input;

import org.jspecify.annotations.NullMarked;
