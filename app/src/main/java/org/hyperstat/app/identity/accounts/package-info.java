/** Signing in, passwords, reset links, and the first administrator. */
@NullMarked
package org.hyperstat.app.identity.accounts;

import org.jspecify.annotations.NullMarked;
