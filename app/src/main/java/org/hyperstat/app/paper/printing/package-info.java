/** The pages that choose the variants of an assignment on paper, and print its sheets. */
@NullMarked
package org.hyperstat.app.paper.printing;

import org.jspecify.annotations.NullMarked;
