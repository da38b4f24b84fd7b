/** The tables into which tutors type the answers from paper. */
@NullMarked
package org.hyperstat.app.paper.answers;

import org.jspecify.annotations.NullMarked;
