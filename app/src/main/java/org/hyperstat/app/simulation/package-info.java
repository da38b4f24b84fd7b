/** The demo's past: simulated students whose answers go the same way, and are marked by the same code, as real ones. */
@NullMarked
package org.hyperstat.app.simulation;

import org.jspecify.annotations.NullMarked;
