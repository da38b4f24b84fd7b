package org.hyperstat.app.grading.regrades;

import java.time.Instant;
import java.util.Locale;
import org.hyperstat.db.accounts.Account;

/** Who changes a grade, when, and in which language the log is to name the steps. */
public record ChangeAuthor(Account account, Instant now, Locale language) {}
