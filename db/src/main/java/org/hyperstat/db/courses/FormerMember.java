package org.hyperstat.db.courses;

import org.hyperstat.db.accounts.Account;
import org.jspecify.annotations.Nullable;

/**
 * A membership that staff have ended: that of a colleague, of a withdrawn student, or of the wrong person.
 *
 * @param detached whether the account was the wrong person's
 * @param asideEntryId the entry that holds the attempts which were set aside
 * @param freedLogin the login that was taken from the account
 */
public record FormerMember(
        long id,
        Account account,
        CourseRole role,
        boolean detached,
        @Nullable Long asideEntryId,
        @Nullable String freedLogin) {}
