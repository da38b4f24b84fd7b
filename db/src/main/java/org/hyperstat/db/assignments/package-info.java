/** What instructors set: assignments, their tasks, rules and extensions. */
@NullMarked
package org.hyperstat.db.assignments;

import org.jspecify.annotations.NullMarked;
