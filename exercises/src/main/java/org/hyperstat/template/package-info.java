/** Instructors' own exercises: a structure file with parameters, from which problems of the built-in methods are drawn. */
@NullMarked
package org.hyperstat.template;

import org.jspecify.annotations.NullMarked;
