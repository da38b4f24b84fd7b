/** The web app. Each feature has a package below this one. */
@NullMarked
package org.hyperstat.app;

import org.jspecify.annotations.NullMarked;
