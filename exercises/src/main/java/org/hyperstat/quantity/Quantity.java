package org.hyperstat.quantity;

import java.util.Locale;
import java.util.function.Predicate;

/** A result that can be asked of a structure. {@code toString} writes it as in a file, and {@link #parse} reads that back. */
public sealed interface Quantity {

    /**
     * Reads a quantity. A bare {@code A.M} is taken as a reaction; a structure's own {@code quantity} method also
     * knows its members.
     *
     * @throws IllegalArgumentException with the cause, if the text is no quantity
     */
    static Quantity parse(String text) {
        return parse(text, name -> true);
    }

    /** Reads a quantity; {@code isNode} settles whether a bare {@code A.M} is a reaction or a member's first moment. */
    static Quantity parse(String text, Predicate<String> isNode) {
        return new QuantityParser(text, isNode).quantity();
    }

    static AtNode atNode(String node, Component component) {
        return new AtNode(node, component);
    }

    static AtSection atSection(String member, Component component, Place place) {
        return new AtSection(member, component, place);
    }

    /** The counts that need no loads. */
    enum Count implements Quantity {
        COUNT,
        DEGREE,
        MECHANISMS;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The upper or the lower extreme. */
    enum Bound {
        MAX,
        MIN;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A force or displacement at one point. */
    sealed interface Local extends Quantity {
        Component component();
    }

    /** A reaction or a node's displacement: {@code A.Fy}, {@code B.r}. */
    record AtNode(String node, Component component) implements Local {
        @Override
        public String toString() {
            return node + "." + component;
        }
    }

    /** A section force or a displacement on a member: {@code AB.M@2.5}. */
    record AtSection(String member, Component component, Place place) implements Local {
        @Override
        public String toString() {
            return member + "." + component + "@" + place;
        }
    }

    /** The extreme along a member, and over the places of the live load if there is one: {@code max AB.M}. */
    record AlongMember(Bound bound, String member, Component component) implements Quantity {
        @Override
        public String toString() {
            return bound + " " + member + "." + component;
        }
    }

    /** The extreme at one point with the live load in its worst place: {@code max B.Fy}. */
    record Envelope(Bound bound, Local of) implements Quantity {
        @Override
        public String toString() {
            return bound + " " + of;
        }
    }

    /** The value under a unit downward force at one place alone: {@code B.Fy for AB@3}. */
    record Influence(Local of, String member, Place place) implements Quantity {
        @Override
        public String toString() {
            return of + " for " + member + "@" + place;
        }
    }

    /** The value of redundant i, counted from 1. */
    record X(int i) implements Quantity {
        @Override
        public String toString() {
            return "X_" + i;
        }
    }

    /** The flexibility coefficient δ_ik; k = 0 is the load term. */
    record Delta(int i, int k) implements Quantity {
        @Override
        public String toString() {
            return "delta_" + i + "_" + k;
        }
    }

    /** The coefficient β_ik of X_i = Σ β_ik δ_k0. */
    record Beta(int i, int k) implements Quantity {
        @Override
        public String toString() {
            return "beta_" + i + "_" + k;
        }
    }

    /** A {@link Local} or {@link AlongMember} quantity of the primary system: under the loads (0) or under X_i = 1. */
    record InState(Quantity of, int state) implements Quantity {
        @Override
        public String toString() {
            return of + " in " + state;
        }
    }
}
