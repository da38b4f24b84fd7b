/** The command line. Only the commands that serve pages start Spring. */
@NullMarked
package org.hyperstat.app.cli;

import org.jspecify.annotations.NullMarked;
