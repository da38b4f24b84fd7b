/** The messages that students have not dismissed yet. */
@NullMarked
package org.hyperstat.db.messages;

import org.jspecify.annotations.NullMarked;
