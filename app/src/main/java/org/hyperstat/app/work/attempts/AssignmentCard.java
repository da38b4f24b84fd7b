package org.hyperstat.app.work.attempts;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hyperstat.app.authoring.assignments.Deadlines;
import org.hyperstat.app.work.timing.AttemptStage;
import org.hyperstat.app.work.timing.Timetables;
import org.hyperstat.db.assignments.Assignment;
import org.hyperstat.db.attempts.Attempt;
import org.jspecify.annotations.Nullable;

/**
 * One assignment on a student's list.
 *
 * @param points null unless the student may know them
 * @param end when the work that the student can do now will be handed in; null if they can do none, or it has no end
 * @param late whether that work is late
 */
record AssignmentCard(
        Assignment assignment,
        double max,
        Deadlines deadlines,
        AttemptStage stage,
        @Nullable Double points,
        @Nullable Instant end,
        boolean late) {
    /** The parts of the list, from the top. */
    enum Group {
        OPEN,
        COMING,
        PAST
    }

    static AssignmentCard of(Timetables.Standing own, double max, Instant now) {
        Attempt attempt = own.attempt();
        Deadlines deadlines = own.deadlines();
        boolean open = groupOf(own.assignment(), own.stage()) == Group.OPEN;
        boolean late = open && deadlines.takesLateWork() && deadlines.isLate(now);
        Instant date = late ? deadlines.closes() : deadlines.due();
        Instant end = attempt == null ? date : deadlines.endOfWork(attempt, now);
        Double points = attempt != null && own.stage().showsTotalOf(own.assignment()) ? attempt.points() : null;
        return new AssignmentCard(own.assignment(), max, deadlines, own.stage(), points, open ? end : null, late);
    }

    /** What is open comes first, the most urgent on top; then what opens next; then the past, the latest on top. */
    static Map<Group, List<AssignmentCard>> sorted(List<AssignmentCard> cards) {
        Map<Group, List<AssignmentCard>> groups = new EnumMap<>(Group.class);
        cards.forEach(
                card -> groups.computeIfAbsent(groupOf(card.assignment(), card.stage()), group -> new ArrayList<>())
                        .add(card));
        groups.forEach((group, members) -> members.sort(orderOf(group)));
        return groups;
    }

    private static Group groupOf(Assignment assignment, AttemptStage stage) {
        return switch (stage) {
            case WORKING, RESUMABLE -> Group.OPEN;
            case AVAILABLE -> assignment.isOnPaper() ? Group.COMING : Group.OPEN;
            case UPCOMING -> Group.COMING;
            case MISSED, HANDED_IN, RELEASED -> Group.PAST;
        };
    }

    private static Comparator<AssignmentCard> orderOf(Group group) {
        return switch (group) {
            case OPEN -> Comparator.comparing(card -> Objects.requireNonNullElse(card.end(), Instant.MAX));
            case COMING ->
                Comparator.comparing(
                        card -> Objects.requireNonNullElse(card.deadlines().opens(), Instant.MAX));
            case PAST -> Comparator.comparing(AssignmentCard::date, Comparator.reverseOrder());
        };
    }

    /** Work without a due date, as on paper, is placed by its release or else its publication. */
    private Instant date() {
        return Stream.of(deadlines.due(), assignment.releasedAt(), assignment.publishedAt())
                .flatMap(Stream::ofNullable)
                .findFirst()
                .orElse(Instant.MIN);
    }
}
