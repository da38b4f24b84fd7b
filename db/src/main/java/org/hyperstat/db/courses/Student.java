package org.hyperstat.db.courses;

import java.util.Locale;

/**
 * What a roster says about a student. What it does not say is empty.
 *
 * @param studentId the university's number, as text so that leading zeros stay
 * @param sortName the family name first, as in "Mustermann, Erika"
 * @param platformId the learning platform's own number, which its grade import may want back
 */
public record Student(String studentId, String name, String sortName, String email, String group, String platformId) {
    /** What two spellings of one id have in common: spreadsheets drop leading zeros, people capitals, and release 1.0.0 kept Brightspace's #. */
    public static String idKey(String studentId) {
        return studentId.strip().toLowerCase(Locale.ROOT).replaceFirst("^#?0*(?=.)", "");
    }

    /** A student of whom only the whole name is known. The last word is taken for the family name. */
    public static Student of(String studentId, String name, String email) {
        int gap = name.lastIndexOf(' ');
        String sortName = gap < 0 ? name : name.substring(gap + 1) + ", " + name.substring(0, gap);
        return new Student(studentId, name, sortName, email, "", "");
    }
}
