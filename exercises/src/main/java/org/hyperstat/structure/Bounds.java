package org.hyperstat.structure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.function.Function;
import org.hyperstat.quantity.Place;
import org.hyperstat.text.Spelling;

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
            throw new StructureException("a structure needs at least one member", "members");
        }
        if (members > limit) {
            throw new StructureException(members + " members are more than the limit of " + limit, "members");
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
            throw fault("a name is made of letters, digits and _, at most " + MAX_NAME_LENGTH + " of them");
        }
    }

    /** Files the entry under its name, which must be new. */
    public <T> void putOnce(Map<String, T> named, T entry) {
        if (named.putIfAbsent(key, entry) != null) {
            throw new StructureException("there are two " + list + " named " + Spelling.quoted(key), list, key);
        }
    }

    /** Looks up a name that this entry refers to in that field. */
    public <T> T known(String field, String name, Function<String, T> lookUp) {
        try {
            return lookUp.apply(name);
        } catch (StructureException unknown) {
            throw fault(String.valueOf(unknown.getMessage()), field);
        }
    }

    /** Refuses a node that no member reaches. */
    public void connected(boolean hasMember) {
        if (!hasMember) {
            throw fault("it is not connected to any member");
        }
    }

    public void finite(String field, double value) {
        if (!(Math.abs(value) <= LARGEST)) {
            throw fault(field + " must be a finite number within ±1e30, not " + shown(value), field);
        }
    }

    public void positive(String field, double value) {
        finite(field, value);
        if (value < 1 / LARGEST) {
            throw fault(
                    field + " must be positive" + (value > 0 ? " and at least 1e-30" : "") + ", not " + shown(value),
                    field);
        }
    }

    /** Positive, or infinite for rigid. */
    public void stiffness(String field, double value) {
        if (value != Section.RIGID) {
            positive(field, value);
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
            throw fault("it has zero length, since '" + from + "' and '" + to + "' are at the same place");
        }
    }

    public void position(String field, double position, String member, double length) {
        if (!(position >= 0 && position <= length)) {
            throw fault("'" + field + "': " + outside(position, member, length), field);
        }
    }

    /** The stretch of a line load. */
    public void stretch(double from, double to, String member, double length) {
        position("from", from, member, length);
        position("to", to, member, length);
        if (from >= to) {
            throw fault("'from' (" + shown(from) + ") must be less than 'to' (" + shown(to) + ")", "from");
        }
    }

    /** Refuses a movement in a direction that the support leaves free. */
    public void movement(String field, double movement, String node, double stiffness) {
        finite(field, movement);
        if (movement != 0 && stiffness == Support.FREE) {
            throw fault(
                    "support '" + node + "' leaves " + field + " free, so it cannot impose a movement there", field);
        }
    }

    public StructureException fault(String cause) {
        return fault(cause, "");
    }

    public StructureException fault(String cause, String field) {
        String entry = switch (list) {
            case "loads" -> "load";
            case "live" -> "live load";
            default -> list.substring(0, list.length() - 1) + " " + Spelling.quoted(key);
        };
        String[] path = field.isEmpty() ? new String[] {list, key} : new String[] {list, key, field};
        return new StructureException(entry + ": " + cause, path);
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

    private static String outside(double position, String member, double length) {
        return shown(position) + " is outside member '" + member + "', which is " + shown(length) + " long";
    }
}
