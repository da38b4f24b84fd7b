/** The words in which every solver refuses a structure. */
@NullMarked
package org.hyperstat.solver.fault;

import org.jspecify.annotations.NullMarked;
