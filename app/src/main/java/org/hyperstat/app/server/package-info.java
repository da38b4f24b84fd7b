/** Starts and stops the web app. */
@NullMarked
package org.hyperstat.app.server;

import org.jspecify.annotations.NullMarked;
