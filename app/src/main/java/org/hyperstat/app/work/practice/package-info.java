/** The catalogue and its exercises, open to everyone. Nothing is stored: the code and the form hold all there is. */
@NullMarked
package org.hyperstat.app.work.practice;

import org.jspecify.annotations.NullMarked;
