/** Who is asking, and what they may reach. */
@NullMarked
package org.hyperstat.app.identity.access;

import org.jspecify.annotations.NullMarked;
