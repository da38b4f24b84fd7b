/** The pages on which instructors write and try the templates of a course. */
@NullMarked
package org.hyperstat.app.authoring.templates;

import org.jspecify.annotations.NullMarked;
