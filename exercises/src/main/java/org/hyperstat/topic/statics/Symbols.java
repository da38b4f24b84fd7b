package org.hyperstat.topic.statics;

import java.util.List;
import java.util.regex.Pattern;
import org.hyperstat.exercise.Unit;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Span;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;

/** How a quantity is written and named in an exercise, and its unit. */
public final class Symbols {
    static final Wording WORDS = Wording.of(Symbols.class);

    private static final Pattern NO_PART_OF_AN_ID = Pattern.compile("[^\\p{L}\\p{N}]+");

    private Symbols() {}

    /** Such as B_y, M_A, M_AB(B), N_AD or v_C. */
    public static Text of(Structure structure, Quantity quantity) {
        if (quantity instanceof Quantity.AlongMember extreme) {
            return Text.math(
                    "\\text{" + extreme.bound() + "} " + letter(extreme.component()) + "_{#1}", extreme.member());
        }
        if (quantity instanceof Quantity.AtSection section) {
            return atSection(structure, section, letter(section.component()));
        }
        if (quantity instanceof Quantity.AtNode atNode) {
            return switch (atNode.component()) {
                case FX -> Text.math("#1_x", italic(atNode.node()));
                case FY -> Text.math("#1_y", italic(atNode.node()));
                default -> Text.math(letter(atNode.component()) + "_{#1}", atNode.node());
            };
        }
        return Text.literal(quantity.toString());
    }

    /** A section force of a virtual state, with its bar. */
    public static Text virtual(Structure structure, Quantity.AtSection section) {
        return atSection(structure, section, "\\bar{" + section.component() + "}");
    }

    /** Such as "Vertical reaction at B". */
    public static Text label(Structure structure, Quantity quantity) {
        if (quantity instanceof Quantity.AlongMember extreme) {
            return WORDS.text(
                    "extreme." + extreme.bound(), WORDS.text("section." + extreme.component()), extreme.member());
        }
        if (quantity instanceof Quantity.AtSection section) {
            Member member = structure.member(section.member());
            return member.isBar() && section.component() == Component.N
                    ? WORDS.text("bar", member.name())
                    : Text.of(WORDS.text("section." + section.component()), where(structure, section));
        }
        if (quantity instanceof Quantity.AtNode atNode) {
            return WORDS.text("node." + atNode.component(), atNode.node());
        }
        return Text.literal(quantity.toString());
    }

    /** kN and kNm for forces; mm and mrad for displacements, whose keys {@link #factor} converts. */
    public static Unit unit(Component component) {
        if (component.isDisplacement()) {
            return component.isRotational() ? Unit.MRAD : Unit.MM;
        }
        return component.isRotational() ? Unit.KNM : Unit.KN;
    }

    /** From the structure's kN and m to {@link #unit}. */
    public static double factor(Component component) {
        return component.isDisplacement() ? 1000 : 1;
    }

    /** A step id for the quantity, such as B_Fy or AB_M_end. It holds no number, so it is the same in all variants of a layout. */
    public static String id(Structure structure, Quantity quantity) {
        if (quantity instanceof Quantity.AtSection section) {
            Member member = structure.member(section.member());
            double position = section.place().on(member.length());
            String place = position == 0 ? "_start" : position == member.length() ? "_end" : "_span";
            return member.name() + "_" + section.component() + (member.isBar() && position == 0 ? "" : place);
        }
        return NO_PART_OF_AN_ID.matcher(quantity.toString()).replaceAll("_");
    }

    /** A node's name, or the distance from the member's start. */
    public static Text point(Member member, Place place) {
        double position = place.on(member.length());
        if (position == 0 || position == member.length()) {
            return Text.literal((position == 0 ? member.from() : member.to()).name());
        }
        return Unit.M.after(position);
    }

    private static Text atSection(Structure structure, Quantity.AtSection section, String letter) {
        Member member = structure.member(section.member());
        return member.isBar() && section.component() == Component.N
                ? Text.math(letter + "_{#1}", member.name())
                : Text.math(letter + "_{#1}(#2)", member.name(), point(member, section.place()));
    }

    private static Text where(Structure structure, Quantity.AtSection section) {
        Member member = structure.member(section.member());
        double position = section.place().on(member.length());
        if (position == 0 || position == member.length()) {
            return WORDS.text("where.end", member.name(), point(member, section.place()));
        }
        String side = !jumps(structure, section)
                ? "inside"
                : section.place().side() == Place.Side.BEFORE ? "before" : "after";
        return WORDS.text(
                "where." + side,
                member.name(),
                Unit.M.after(position),
                member.from().name());
    }

    private static boolean jumps(Structure structure, Quantity.AtSection section) {
        return section.component().isSectionForce()
                && structure.loads().stream()
                        .anyMatch(load -> load instanceof Load.Concentrated point
                                && point.member().equals(section.member())
                                && point.at() == section.place().distance()
                                && (section.component() != Component.M || point.m() != 0));
    }

    private static Text italic(String name) {
        return locale -> List.of(new Span.Italic(name));
    }

    private static String letter(Component component) {
        return switch (component) {
            case UX -> "u";
            case UY -> "v";
            case R -> "φ";
            default -> component.toString();
        };
    }
}
