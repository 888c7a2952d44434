/** Results as tables beside the published ones: in Markdown, CSV, LaTeX and a web page. */
@NullMarked
package termwright.cli.experiment.tables;

import org.jspecify.annotations.NullMarked;
