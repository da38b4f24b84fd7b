package org.hyperstat.exercise;

import org.hyperstat.text.Text;

/**
 * A typical mistake, and the value that it leads to. Slips with the same id and place in several steps are one slip, and
 * are charged once.
 *
 * @param id the stable, public id of the diagnosis
 * @param place what tells this slip from others of its kind, such as a member's name; may be empty
 * @param hint names the slip and where to look, never the answer
 */
public record Slip(String id, String place, Text hint, Rule result) {
    /** The id that the grader gives any reversed sign. A method uses it to say that several signs turn together. */
    public static final String SIGN = "sign";

    public static Slip of(String id, String place, Text hint, double value) {
        return new Slip(id, place, hint, Rule.constant(value));
    }

    /** Whether both are the same mistake, whatever they lead to. */
    public boolean isSameAs(Slip other) {
        return id.equals(other.id) && place.equals(other.place);
    }
}
