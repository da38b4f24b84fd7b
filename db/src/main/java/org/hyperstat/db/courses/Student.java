package org.hyperstat.db.courses;

import java.util.Locale;
import java.util.regex.Pattern;
import org.hyperstat.db.Names;

/**
 * What a roster says about a student. What it does not say is empty.
 *
 * @param studentId the university's number, as text so that leading zeros stay
 * @param sortName the family name first, as in "Mustermann, Erika"
 * @param platformId the learning platform's own number, which its grade import may want back
 */
public record Student(String studentId, String name, String sortName, String email, String group, String platformId) {
    private static final Pattern FAMILY_NAME_FIRST = Pattern.compile("[^,]*,(?! ?(Jr|Sr|II|III)\\.?$)[^,]*");

    /** What two spellings of one id have in common: spreadsheets drop leading zeros, people capitals, and release 1.0.0 kept Brightspace's #. */
    public static String idKey(String studentId) {
        return studentId.strip().toLowerCase(Locale.ROOT).replaceFirst("^#?0*(?=.)", "");
    }

    /** A student of whom only the whole name is known. The last word is taken for the family name. */
    public static Student of(String studentId, String name, String email) {
        return new Student(studentId, name, Names.familyNameFirst(name), email, "", "");
    }

    /** A student whose name somebody typed, as "Nora Neu" or as "Neu, Nora". */
    public static Student typed(String studentId, String name, String email) {
        String whole = Names.oneLine(name);
        int comma = familyNameEnd(whole);
        String family = whole.substring(0, Math.max(comma, 0)).strip();
        String given = whole.substring(comma + 1).strip();
        if (family.isEmpty() && given.isEmpty()) {
            return of(studentId, whole, email);
        }
        return family.isEmpty() || given.isEmpty()
                ? of(studentId, family + given, email)
                : new Student(studentId, given + " " + family, family + ", " + given, email, "", "");
    }

    /** The place of the comma in a name such as "Neu, Nora"; -1 for any other, such as "Sam Sample, Jr.". */
    public static int familyNameEnd(String name) {
        return FAMILY_NAME_FIRST.matcher(name).matches() ? name.indexOf(',') : -1;
    }
}
