/** The table of grades, and the ways in which staff change them: overrides and regrades, each of them logged. */
@NullMarked
package org.hyperstat.app.gradebook;

import org.jspecify.annotations.NullMarked;
