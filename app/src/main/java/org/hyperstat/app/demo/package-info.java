/** The sample course of the {@code demo} command. Its simulated students are marked by the same code as real ones. */
@NullMarked
package org.hyperstat.app.demo;

import org.jspecify.annotations.NullMarked;
