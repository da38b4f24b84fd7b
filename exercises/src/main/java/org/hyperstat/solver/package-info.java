/** The answer to any quantity of a structure, given only where two independent methods agree. */
@NullMarked
package org.hyperstat.solver;

import org.jspecify.annotations.NullMarked;
