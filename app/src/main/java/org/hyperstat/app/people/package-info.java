/** The staff's pages about the people of a course. */
@NullMarked
package org.hyperstat.app.people;

import org.jspecify.annotations.NullMarked;
