/** What students do: attempts with their problems, drafts and submissions, and the results derived from them. */
@NullMarked
package org.hyperstat.db.attempts;

import org.jspecify.annotations.NullMarked;
