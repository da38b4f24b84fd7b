/** Who is asking, and what they may reach. */
@NullMarked
package org.hyperstat.app.access;

import org.jspecify.annotations.NullMarked;
