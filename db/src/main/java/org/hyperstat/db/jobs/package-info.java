/** Heavy work in the background, and how far it is. */
@NullMarked
package org.hyperstat.db.jobs;

import org.jspecify.annotations.NullMarked;
