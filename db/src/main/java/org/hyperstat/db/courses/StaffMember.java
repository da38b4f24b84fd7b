package org.hyperstat.db.courses;

import org.hyperstat.db.accounts.Account;

public record StaffMember(Account account, CourseRole role) {}
