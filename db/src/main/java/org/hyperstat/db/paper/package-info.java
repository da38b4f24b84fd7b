/** Printed sheets with their problems, the files made of them, and the jobs that make those. */
@NullMarked
package org.hyperstat.db.paper;

import org.jspecify.annotations.NullMarked;
