/** Has the grader score the stored work of attempts, and keeps the stored scores up to date. */
@NullMarked
package org.hyperstat.app.work.scores;

import org.jspecify.annotations.NullMarked;
