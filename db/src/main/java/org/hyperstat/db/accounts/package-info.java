/** Accounts, and what guards their passwords. */
@NullMarked
package org.hyperstat.db.accounts;

import org.jspecify.annotations.NullMarked;
