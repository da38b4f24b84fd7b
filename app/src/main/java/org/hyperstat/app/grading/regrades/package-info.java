/** The ways in which staff change scores: overrides of one step, and regrades of an assignment. */
@NullMarked
package org.hyperstat.app.grading.regrades;

import org.jspecify.annotations.NullMarked;
