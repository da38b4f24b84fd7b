/** What all repositories share. Each feature has a package below this one and a migration of its own. */
@NullMarked
package org.hyperstat.db;

import org.jspecify.annotations.NullMarked;
