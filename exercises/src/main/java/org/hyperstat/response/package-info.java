/** What a solved structure is asked for. Both solvers answer through these types and share no mechanics. */
@NullMarked
package org.hyperstat.response;

import org.jspecify.annotations.NullMarked;
