package org.hyperstat.structure;

import java.util.List;
import java.util.function.Predicate;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.text.Text;
import org.hyperstat.text.Worded;

/** The quantities that one model has. Each kind of model says which nodes, members and components those are. */
public abstract class Vocabulary {
    private final List<Redundant> redundants;

    protected Vocabulary(List<Redundant> redundants) {
        this.redundants = redundants;
    }

    /** Settles whether a bare {@code A.M} is meant at a node or on a member. */
    protected abstract boolean isNode(String name);

    /** Throws unless the node exists and has that reaction or displacement. */
    protected abstract void checkAtNode(String node, Component component);

    /** Throws unless members have that section force or displacement. */
    protected abstract void checkOnMembers(Component component);

    /** Throws for an unknown member. */
    protected abstract double length(String member);

    /**
     * Reads and checks a quantity.
     *
     * @throws StructureException with the cause
     */
    public final Quantity quantity(String text) {
        try {
            Quantity quantity = Quantity.parse(text, this::isNode);
            check(quantity);
            return quantity;
        } catch (IllegalArgumentException notAQuantity) {
            throw new StructureException(Worded.textOf(notAQuantity));
        }
    }

    /** Reads and checks a redundant such as {@code -B.Fy}. */
    public final Redundant redundant(String text) {
        Redundant redundant = parseRedundant(text, this::isNode);
        check(redundant.released());
        return redundant;
    }

    /** Checks the model's own redundants; whether they leave a valid primary system is for the force method to say. */
    public final void checkRedundants() {
        for (int i = 0; i < redundants.size(); i++) {
            try {
                check(redundants.get(i).released());
            } catch (StructureException fault) {
                throw new StructureException(
                        StructureFaults.text("redundant.faulty", redundants.get(i), Worded.textOf(fault)),
                        "redundants",
                        Integer.toString(i));
            }
        }
    }

    /** Throws a {@link StructureException} unless the model has that quantity. */
    public final void check(Quantity quantity) {
        if (quantity instanceof Quantity.AtNode atNode) {
            checkAtNode(atNode.node(), atNode.component());
        } else if (quantity instanceof Quantity.AtSection section) {
            checkAtSection(section);
        } else if (quantity instanceof Quantity.AlongMember along) {
            checkOnMembers(along.component());
            checkPlace(along.member(), Place.START);
        } else if (quantity instanceof Quantity.Envelope envelope) {
            check(envelope.of());
        } else if (quantity instanceof Quantity.Influence influence) {
            check(influence.of());
            checkPlace(influence.member(), influence.place());
        } else if (quantity instanceof Quantity.InState inState) {
            check(inState.of());
            checkIndex(inState.state());
        } else if (quantity instanceof Quantity.X x) {
            checkIndex(x.i());
        } else if (quantity instanceof Quantity.Delta delta) {
            checkIndex(Math.max(delta.i(), delta.k()));
        } else if (quantity instanceof Quantity.Beta beta) {
            checkIndex(Math.max(beta.i(), beta.k()));
        }
    }

    /** Throws unless the member has that component, and that place. */
    protected void checkAtSection(Quantity.AtSection section) {
        checkOnMembers(section.component());
        checkPlace(section.member(), section.place());
    }

    /** Throws unless the component is one of those that exist there. */
    protected static void checkAmong(Component component, List<Component> existing, String where) {
        checkAmong(component, existing, Text.literal(where));
    }

    protected static void checkAmong(Component component, List<Component> existing, Text where) {
        if (!existing.contains(component)) {
            throw new StructureException(StructureFaults.text("component.missing", component, where, existing));
        }
    }

    private static Redundant parseRedundant(String text, Predicate<String> isNode) {
        try {
            return Redundant.parse(text, isNode);
        } catch (IllegalArgumentException notARedundant) {
            throw new StructureException(Worded.textOf(notARedundant));
        }
    }

    private void checkPlace(String member, Place place) {
        Bounds.place(place, member, length(member));
    }

    /** A model without redundants may still be given some, so any index passes. */
    private void checkIndex(int index) {
        if (!redundants.isEmpty() && index > redundants.size()) {
            throw new StructureException(StructureFaults.text("redundant.missing", index, redundants.size()));
        }
    }
}
