/** The pages on which staff enter the answers from paper, and print the marked sheets. */
@NullMarked
package org.hyperstat.app.paper.marking;

import org.jspecify.annotations.NullMarked;
