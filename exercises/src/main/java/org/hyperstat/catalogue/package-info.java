/** The families, their codes, and the making and storing of checked variants. */
@NullMarked
package org.hyperstat.catalogue;

import org.jspecify.annotations.NullMarked;
