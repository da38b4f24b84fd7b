/** Signing in, passwords, reset links, and the first administrator. */
@NullMarked
package org.hyperstat.app.accounts;

import org.jspecify.annotations.NullMarked;
