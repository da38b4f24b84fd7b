/** Sparse linear algebra that knows no structures: rank, ordering, and equations with exact constraints. */
@NullMarked
package org.hyperstat.solver.algebra;

import org.jspecify.annotations.NullMarked;
