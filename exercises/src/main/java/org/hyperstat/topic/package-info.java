/** The exercise families, with a package for each topic. */
@NullMarked
package org.hyperstat.topic;

import org.jspecify.annotations.NullMarked;
