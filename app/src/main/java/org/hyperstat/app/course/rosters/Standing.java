package org.hyperstat.app.course.rosters;

import java.util.List;
import java.util.regex.Pattern;

/** Whether a row of a roster is a student who takes part, by its role and status. */
enum Standing {
    STUDENT,
    STAFF,
    WITHDRAWN;

    private static final Pattern STAFF_ROLE = Pattern.compile(
            "dozent|tutor|teach|instructor|lecturer|professor|trainer|lehrend|lehrer|kursleit|manager|admin|designer|observer|grader|assist|^ta$");
    private static final Pattern STUDENT_ROLE = Pattern.compile("student|teilnehm|studier|autor|learner");

    /** Outside the column of roles a cell must be nothing but the role: "Tutorium 2" and "Teacher education" are none. */
    private static final Pattern STAFF_ANYWHERE =
            Pattern.compile("(dozent|tutor|(nonediting|editing)?teacher|instructor|lecturer|trainer|"
                    + "lehrende|lehrender|lehrer|lehrperson|(kurs|ubungs)leit(ung|er)|teachingassistant)(in)?");

    private static final Pattern GONE =
            Pattern.compile("abgemeldet|ausgetragen|exmatrikuliert|zuruckgetreten|rucktritt|storniert|inaktiv|"
                    + "withdrawn|dropped|unenroll?ed|deregistered|cancell?ed|suspended|inactive");

    /** Whether a cell says only that its row is a student's, as in a column that holds both roles and groups. */
    static boolean isStudentRole(String cell) {
        return RosterColumn.plain(cell).matches("(student|teilnehmer|studierender?|participant|learner)(in)?");
    }

    /** {@code others} are the cells that hold no name, id or address. */
    static Standing of(String roleCell, List<String> others) {
        String role = RosterColumn.plain(roleCell);
        List<String> words = others.stream().map(RosterColumn::plain).toList();
        boolean staff = STAFF_ROLE.matcher(role).find() || words.stream().anyMatch(STAFF_ANYWHERE.asMatchPredicate());
        if (staff && !STUDENT_ROLE.matcher(role).find()) {
            return STAFF;
        }
        return GONE.matcher(role).lookingAt() || words.stream().anyMatch(GONE.asMatchPredicate()) ? WITHDRAWN : STUDENT;
    }
}
