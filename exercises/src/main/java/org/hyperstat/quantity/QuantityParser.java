package org.hyperstat.quantity;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyperstat.text.Text;
import org.hyperstat.text.UnreadableException;

/** Reads the written form of a {@link Quantity}. It checks the form alone; a structure checks the names. */
final class QuantityParser {
    private static final int MAX_LENGTH = 300;
    private static final String NAME = "([\\p{L}\\p{N}_]+)";
    private static final String INDEX = "(\\d{1,6})";
    private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");
    private static final Pattern X = Pattern.compile("X_" + INDEX);
    private static final Pattern COEFFICIENT = Pattern.compile("(delta|beta)_" + INDEX + "_" + INDEX);
    private static final Pattern IN_STATE = Pattern.compile("(.+) in " + INDEX);
    private static final Pattern INFLUENCE = Pattern.compile("(\\S+) for " + NAME + "@(\\S+)");
    private static final Pattern EXTREME = Pattern.compile("(max|min) (\\S+)");
    private static final Pattern LOCAL = Pattern.compile(NAME + "\\.(\\w+)(?:@(\\S+))?");
    private static final Pattern DISTANCE = Pattern.compile("((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,2})?)([-+]?)");

    private final String text;
    private final Predicate<String> isNode;

    QuantityParser(String text, Predicate<String> isNode) {
        if (text.length() > MAX_LENGTH) {
            throw new UnreadableException(QuantityFaults.text("long", MAX_LENGTH));
        }
        this.text = SPACES.matcher(text).replaceAll(" ").strip();
        this.isNode = isNode;
    }

    Quantity quantity() {
        Quantity read = anyForm();
        // It is stored with its places written out, and must be read again from that. Each grows by about 100 at most.
        if (text.length() > MAX_LENGTH / 4 && read.toString().length() > MAX_LENGTH) {
            throw new UnreadableException(QuantityFaults.text("longWrittenOut", MAX_LENGTH));
        }
        return read;
    }

    private Quantity anyForm() {
        for (Quantity.Count count : Quantity.Count.values()) {
            if (count.toString().equals(text)) {
                return count;
            }
        }
        Matcher x = X.matcher(text);
        if (x.matches()) {
            return new Quantity.X(redundantIndex(x.group(1)));
        }
        Matcher coefficient = COEFFICIENT.matcher(text);
        if (coefficient.matches()) {
            int i = redundantIndex(coefficient.group(2));
            return coefficient.group(1).equals("delta")
                    ? new Quantity.Delta(i, Integer.parseInt(coefficient.group(3)))
                    : new Quantity.Beta(i, redundantIndex(coefficient.group(3)));
        }
        Matcher influence = INFLUENCE.matcher(text);
        if (influence.matches()) {
            return new Quantity.Influence(local(influence.group(1)), influence.group(2), place(influence.group(3)));
        }
        Matcher inState = IN_STATE.matcher(text);
        if (inState.matches()) {
            Quantity of = localOrExtreme(inState.group(1));
            if (of instanceof Quantity.Envelope) {
                throw fault(QuantityFaults.text("liveInState"));
            }
            return new Quantity.InState(of, Integer.parseInt(inState.group(2)));
        }
        return localOrExtreme(text);
    }

    private Quantity localOrExtreme(String written) {
        Matcher extreme = EXTREME.matcher(written);
        if (!extreme.matches()) {
            return local(written);
        }
        Quantity.Bound bound = extreme.group(1).equals("max") ? Quantity.Bound.MAX : Quantity.Bound.MIN;
        Quantity.Local of = local(extreme.group(2));
        if (of instanceof Quantity.AtSection section && !written.contains("@")) {
            return new Quantity.AlongMember(bound, section.member(), section.component());
        }
        return new Quantity.Envelope(bound, of);
    }

    private Quantity.Local local(String written) {
        Matcher local = LOCAL.matcher(written);
        if (!local.matches()) {
            throw fault(QuantityFaults.text("form"));
        }
        String name = local.group(1);
        Component component = Component.named(local.group(2))
                .orElseThrow(() ->
                        fault(QuantityFaults.text("component", local.group(2), Arrays.toString(Component.values()))));
        boolean onlyAtNodes = component.isReaction() && !component.isSectionForce();
        boolean onlyAtSections = component.isSectionForce() && !component.isReaction();
        if (local.group(3) != null) {
            // On a grillage's member, Fz is the crossing force at the node in that place.
            if (onlyAtNodes && component != Component.FZ) {
                throw fault(QuantityFaults.text("reactionWithPlace"));
            }
            return Quantity.atSection(name, component, place(local.group(3)));
        }
        return onlyAtNodes || (!onlyAtSections && isNode.test(name))
                ? Quantity.atNode(name, component)
                : Quantity.atSection(name, component, Place.START);
    }

    private Place place(String written) {
        if (written.equals("start")) {
            return Place.START;
        }
        if (written.equals("end")) {
            return Place.END;
        }
        Matcher distance = DISTANCE.matcher(written);
        if (!distance.matches() || Double.isInfinite(Double.parseDouble(distance.group(1)))) {
            throw fault(QuantityFaults.text("place", written));
        }
        double value = Double.parseDouble(distance.group(1));
        return value > 0 && distance.group(2).equals("-") ? Place.before(value) : Place.at(value);
    }

    private int redundantIndex(String digits) {
        int index = Integer.parseInt(digits);
        if (index == 0) {
            throw fault(QuantityFaults.text("index"));
        }
        return index;
    }

    private IllegalArgumentException fault(Text cause) {
        return new UnreadableException(QuantityFaults.text("none", text, cause));
    }
}
