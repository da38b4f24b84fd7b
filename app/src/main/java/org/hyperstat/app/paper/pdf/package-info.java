/**
 * Exercises, keys and marks as PDF. Pages are set from boxes and painted directly, each on any thread, and wait on disk
 * until the file is written; so a lecture hall of sheets takes seconds and little memory.
 */
@NullMarked
package org.hyperstat.app.paper.pdf;

import org.jspecify.annotations.NullMarked;
