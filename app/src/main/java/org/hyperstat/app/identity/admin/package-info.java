/** The administrator's pages: all accounts, and who teaches which course. */
@NullMarked
package org.hyperstat.app.identity.admin;

import org.jspecify.annotations.NullMarked;
