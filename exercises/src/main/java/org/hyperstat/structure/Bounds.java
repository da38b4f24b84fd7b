package org.hyperstat.structure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hyperstat.quantity.Place;
import org.hyperstat.text.Spelling;
import org.hyperstat.text.Text;
import org.hyperstat.text.Worded;

/**
 * The rules for names, numbers and positions that every kind of model shares, applied to one entry of it. A fault names
 * that entry and carries its path.
 *
 * @param list the file's key for such entries, such as "members"
 * @param key the entry's name, or its index from 0
 */
public record Bounds(String list, String key) {
    /** Far beyond any set of units, and small enough that no product in a solver overflows. */
    private static final double LARGEST = 1e30;
    /** Relative to a member's length; 10.2 − 6.6 is not exactly 3.6. */
    private static final double ROUNDING = 1e-9;

    private static final int MAX_NAME_LENGTH = 64;

    public static Bounds ofLoad(int index) {
        return new Bounds("loads", Integer.toString(index));
    }

    /** The position, moved onto the member's end if it misses that only by rounding. */
    public static double snapped(double position, double length) {
        if (Math.abs(position - length) <= ROUNDING * length) {
            return length;
        }
        return Math.abs(position) <= ROUNDING * length ? 0 : position;
    }

    /** Refuses a model without members or with more than the limit. */
    public static void memberCount(int members, int limit) {
        if (members == 0) {
            throw new StructureException(StructureFaults.text("members.none"), "members");
        }
        if (members > limit) {
            throw new StructureException(StructureFaults.text("members.many", members, limit), "members");
        }
    }

    /** Refuses a place beyond the end of the member. */
    public static void place(Place place, String member, double length) {
        double position = snapped(place.on(length), length);
        if (!(position >= 0 && position <= length)) {
            throw new StructureException(outside(position, member, length));
        }
    }

    public void name() {
        boolean valid = !key.isEmpty() && key.length() <= MAX_NAME_LENGTH;
        for (int i = 0; valid && i < key.length(); i++) {
            valid = key.charAt(i) == '_' || Character.isLetterOrDigit(key.charAt(i));
        }
        if (!valid) {
            throw fault(StructureFaults.text("name.form", MAX_NAME_LENGTH));
        }
    }

    /** Files the entry under its name, which must be new. */
    public <T> void putOnce(Map<String, T> named, T entry) {
        if (named.putIfAbsent(key, entry) != null) {
            throw new StructureException(
                    StructureFaults.text("name.twice", Names.kind(list), Spelling.quoted(key)), list, key);
        }
    }

    /** Looks up a name that this entry refers to in that field. */
    public <T> T known(String field, String name, Function<String, T> lookUp) {
        try {
            return lookUp.apply(name);
        } catch (StructureException unknown) {
            throw fault(Worded.textOf(unknown), field);
        }
    }

    /** Refuses a node that no member reaches. */
    public void connected(boolean hasMember) {
        if (!hasMember) {
            throw fault(StructureFaults.text("node.loose"));
        }
    }

    public void finite(String field, double value) {
        finite(field, field, value);
    }

    /** For a number that has no key of its own in the entry. */
    void finite(Text what, double value) {
        finite(what, "", value);
    }

    private void finite(Object what, String field, double value) {
        if (!(Math.abs(value) <= LARGEST)) {
            throw fault(StructureFaults.text("number.finite", what, shown(value)), field);
        }
    }

    public void positive(String field, double value) {
        positive(field, field, value);
    }

    void positive(Text what, double value) {
        positive(what, "", value);
    }

    private void positive(Object what, String field, double value) {
        finite(what, field, value);
        if (value < 1 / LARGEST) {
            throw fault(
                    value > 0
                            ? StructureFaults.text("number.tiny", what, shown(value))
                            : StructureFaults.text("number.positive", what, shown(value)),
                    field);
        }
    }

    /** Positive, or infinite for rigid. */
    public void stiffness(String field, double value) {
        if (value != Section.RIGID) {
            positive(field, value);
        }
    }

    void stiffness(Text what, double value) {
        if (value != Section.RIGID) {
            positive(what, value);
        }
    }

    /** Free, fixed or a spring. */
    public void restraint(String field, double value) {
        if (value != Support.FREE) {
            stiffness(field, value);
        }
    }

    /** A member's length; {@code scale} is the size of its coordinates, within whose rounding it must not vanish. */
    public void length(double length, double scale, String from, String to) {
        if (length <= Math.max(ROUNDING * scale, 1 / LARGEST)) {
            throw fault(StructureFaults.text("member.noLength", from, to));
        }
    }

    public void position(String field, double position, String member, double length) {
        if (!(position >= 0 && position <= length)) {
            throw fault(StructureFaults.text("field", field, outside(position, member, length)), field);
        }
    }

    /** The stretch of a line load. */
    public void stretch(double from, double to, String member, double length) {
        position("from", from, member, length);
        position("to", to, member, length);
        if (from >= to) {
            throw fault(StructureFaults.text("load.stretch", shown(from), shown(to)), "from");
        }
    }

    /** Refuses a movement in a direction that the support leaves free. */
    public void movement(String field, double movement, String node, double stiffness) {
        finite(field, movement);
        if (movement != 0 && stiffness == Support.FREE) {
            throw fault(StructureFaults.text("load.free", node, field), field);
        }
    }

    public StructureException fault(String cause) {
        return fault(Text.literal(cause));
    }

    public StructureException fault(String cause, String field) {
        return fault(Text.literal(cause), field);
    }

    public StructureException fault(Text cause) {
        return fault(cause, "");
    }

    public StructureException fault(Text cause, String field) {
        String[] path = field.isEmpty() ? new String[] {list, key} : new String[] {list, key, field};
        return new StructureException(Text.join(": ", List.of(entry(), cause)), path);
    }

    private Text entry() {
        return switch (list) {
            case "loads" -> Names.kind("load");
            case "live" -> Names.kind("live");
            default -> Text.of(Names.kind(list.substring(0, list.length() - 1)), Text.literal(Spelling.quoted(key)));
        };
    }

    /** With enough figures to tell a position from the end that it just misses. */
    public static String shown(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(11)).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 15 ? rounded.toString() : rounded.toPlainString();
    }

    private static Text outside(double position, String member, double length) {
        return StructureFaults.text("member.outside", shown(position), member, shown(length));
    }
}
