/** The templates that instructors have written for their courses. */
@NullMarked
package org.hyperstat.db.templates;

import org.jspecify.annotations.NullMarked;
