/** What the tests of all features share: one running app, fixtures, an HTTP client and a browser. */
@NullMarked
package org.hyperstat.app.testing;

import org.jspecify.annotations.NullMarked;
