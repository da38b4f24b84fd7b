/** The one vocabulary for results: what a file asks, a student releases and a step is about. */
@NullMarked
package org.hyperstat.quantity;

import org.jspecify.annotations.NullMarked;
