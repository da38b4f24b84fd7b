/** Copies a whole installation to a file and back, in one format for both databases. It knows no table by name. */
@NullMarked
package org.hyperstat.db.backup;

import org.jspecify.annotations.NullMarked;
