package org.hyperstat.db.accounts;

import java.text.Normalizer;
import java.util.Locale;

/** Someone who can sign in. The login is a user name or an email address, in lower case. */
public record Account(long id, String login, String name, Privilege privilege) {
    public boolean isAdministrator() {
        return privilege == Privilege.ADMINISTER;
    }

    public boolean mayCreateCourses() {
        return privilege != Privilege.NONE;
    }

    /** The form in which logins are stored and compared. */
    public static String normalLogin(String typed) {
        return Normalizer.normalize(typed.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
