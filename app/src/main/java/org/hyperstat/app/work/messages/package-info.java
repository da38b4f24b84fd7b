/** Turns what staff do to students' work into messages to those students. */
@NullMarked
package org.hyperstat.app.work.messages;

import org.jspecify.annotations.NullMarked;
