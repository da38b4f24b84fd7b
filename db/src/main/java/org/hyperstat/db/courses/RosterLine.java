package org.hyperstat.db.courses;

import org.jspecify.annotations.Nullable;

/** A roster entry and the login of its account, if it has one. */
public record RosterLine(RosterEntry entry, @Nullable String login) {}
