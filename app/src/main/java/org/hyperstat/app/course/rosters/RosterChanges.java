package org.hyperstat.app.course.rosters;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.courses.Student;
import org.jspecify.annotations.Nullable;

/**
 * What importing a list of students does to a roster. Nobody is removed, and what the list leaves blank is kept.
 *
 * @param absent the enrolled students whom the list does not name
 */
record RosterChanges(List<Change> changes, List<RosterEntry> absent) {
    enum Kind {
        CHANGED,
        NEW,
        SAME
    }

    record Change(@Nullable RosterEntry before, Student after) {
        public Kind kind() {
            if (before == null) {
                return Kind.NEW;
            }
            return before.student().equals(after) ? Kind.SAME : Kind.CHANGED;
        }

        /** What changes for a student who is on the roster. How a name is sorted is told only if the name stays. */
        public List<Difference> differences() {
            if (before == null) {
                return List.of();
            }
            Student was = before.student();
            return Stream.of(
                            new Difference("name", was.name(), after.name()),
                            new Difference(
                                    "sortName",
                                    was.name().equals(after.name()) ? was.sortName() : after.sortName(),
                                    after.sortName()),
                            new Difference("studentId", was.studentId(), after.studentId()),
                            new Difference("email", was.email(), after.email()),
                            new Difference("group", was.group(), after.group()),
                            new Difference("platformId", was.platformId(), after.platformId()))
                    .filter(difference -> !difference.before().equals(difference.after()))
                    .toList();
        }
    }

    record Difference(String field, String before, String after) {}

    /** Students are recognised by their id, and failing that by their email address. */
    static RosterChanges of(Map<String, RosterEntry> byIdKey, List<Student> students) {
        Map<String, RosterEntry> unnamed = new LinkedHashMap<>(byIdKey);
        students.forEach(student -> unnamed.remove(Student.idKey(student.studentId())));
        Map<String, List<RosterEntry>> byEmail = unnamed.values().stream()
                .filter(entry -> !email(entry.student()).isEmpty())
                .collect(Collectors.groupingBy(entry -> email(entry.student())));
        List<Change> changes = new ArrayList<>();
        for (Student student : students) {
            RosterEntry before = byIdKey.get(Student.idKey(student.studentId()));
            List<RosterEntry> sameEmail = byEmail.getOrDefault(email(student), List.of());
            if (before == null
                    && sameEmail.size() == 1
                    && isSamePerson(sameEmail.get(0).student(), student)) {
                before = unnamed.remove(Student.idKey(sameEmail.get(0).studentId()));
            }
            changes.add(new Change(before, before == null ? student : merged(before.student(), student)));
        }
        return new RosterChanges(
                List.copyOf(changes),
                unnamed.values().stream().filter(RosterEntry::isEnrolled).toList());
    }

    /** The withdrawn students whom the list names. */
    List<RosterEntry> returning() {
        return changes.stream()
                .flatMap(change -> Stream.ofNullable(change.before()))
                .filter(RosterEntry::isWithdrawn)
                .toList();
    }

    /** Those of the absent who are among these students, recognised as in an import. */
    List<RosterEntry> absentAmong(List<Student> students) {
        Map<String, RosterEntry> byIdKey = new LinkedHashMap<>();
        absent.forEach(entry -> byIdKey.put(Student.idKey(entry.studentId()), entry));
        Set<RosterEntry> others = Set.copyOf(of(byIdKey, students).absent());
        return absent.stream().filter(entry -> !others.contains(entry)).toList();
    }

    long count(Kind kind) {
        return changes.stream().filter(change -> change.kind() == kind).count();
    }

    /** With two real ids that differ, a shared address is not enough: offices lend theirs to several students. */
    private static boolean isSamePerson(Student known, Student listed) {
        return known.name().equals(listed.name()) || hasNoRealId(known) || hasNoRealId(listed);
    }

    private static Student merged(Student known, Student listed) {
        boolean zerosLost = Student.idKey(known.studentId()).equals(Student.idKey(listed.studentId()))
                && known.studentId().length() >= listed.studentId().length()
                && !known.studentId().startsWith("#");
        boolean sortingGuessed =
                listed.sortName().equals(Student.of("", listed.name(), "").sortName());
        return new Student(
                zerosLost || (hasNoRealId(listed) && !hasNoRealId(known)) ? known.studentId() : listed.studentId(),
                listed.name(),
                sortingGuessed && known.name().equals(listed.name()) ? known.sortName() : listed.sortName(),
                either(listed.email(), known.email()),
                either(listed.group(), known.group()),
                either(listed.platformId(), known.platformId()));
    }

    private static boolean hasNoRealId(Student student) {
        return student.studentId().equalsIgnoreCase(student.email());
    }

    private static String email(Student student) {
        return student.email().toLowerCase(Locale.ROOT);
    }

    private static String either(String listed, String known) {
        return listed.isEmpty() ? known : listed;
    }
}
