package org.hyperstat.topic.continuous;

import org.hyperstat.structure.Member;

/**
 * A member of the girder: a span, or the overhang that a span carries.
 *
 * @param span the index of that span; span i lies between the supports i and i + 1
 * @param offset where the member starts, measured from the span's left support
 */
public record Bay(Member member, int span, double offset) {
    public String name() {
        return member.name();
    }

    public double length() {
        return member.length();
    }

    /** The free end of an overhang. */
    public String tip() {
        return (offset < 0 ? member.from() : member.to()).name();
    }

    public boolean isOverhang() {
        return offset != 0;
    }
}
