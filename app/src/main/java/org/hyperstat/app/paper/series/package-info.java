/** A paper exam without any database: its file, the variants on its sheets, and the run that prints them. */
@NullMarked
package org.hyperstat.app.paper.series;

import org.jspecify.annotations.NullMarked;
