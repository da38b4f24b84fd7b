/** Wording in English and German with mathematical notation, apart from where it is shown. */
@NullMarked
package org.hyperstat.text;

import org.jspecify.annotations.NullMarked;
