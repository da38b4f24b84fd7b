/** Starts and stops the web app, and looks after its data folder, backups and log. */
@NullMarked
package org.hyperstat.app.platform.server;

import org.jspecify.annotations.NullMarked;
