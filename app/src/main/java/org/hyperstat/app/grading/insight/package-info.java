/** What the results say: to staff about an assignment, and to students about their own topics. */
@NullMarked
package org.hyperstat.app.grading.insight;

import org.jspecify.annotations.NullMarked;
