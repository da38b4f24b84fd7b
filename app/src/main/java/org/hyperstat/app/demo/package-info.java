/** The sample course of the {@code demo} command. */
@NullMarked
package org.hyperstat.app.demo;

import org.jspecify.annotations.NullMarked;
