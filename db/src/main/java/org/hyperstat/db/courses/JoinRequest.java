package org.hyperstat.db.courses;

import java.time.Instant;
import org.hyperstat.db.accounts.Account;

/** Someone who has the course code and says that this student id is theirs. */
public record JoinRequest(Account account, String studentId, Instant madeAt) {}
