/** What lies under every form: it takes effect once, and not on a subject that has changed since it was shown. */
@NullMarked
package org.hyperstat.app.platform.forms;

import org.jspecify.annotations.NullMarked;
