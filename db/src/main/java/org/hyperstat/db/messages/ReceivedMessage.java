package org.hyperstat.db.messages;

import java.time.Instant;
import java.time.ZoneId;

/**
 * A message with what is needed to word it.
 *
 * @param assignment the title; empty if the message is about no assignment
 * @param note that assignment's note as it reads now
 */
public record ReceivedMessage(
        long id, StudentMessage content, Instant sentAt, String course, ZoneId zone, String assignment, String note) {}
