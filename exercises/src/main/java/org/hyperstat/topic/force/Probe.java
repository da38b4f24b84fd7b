package org.hyperstat.topic.force;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.solver.force.ForceSolution;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.topic.statics.Reference;

/** Picks the section at which the states are asked: one where, for the model choice, they all have something to show. */
final class Probe {
    private Probe() {}

    static Quantity.AtSection of(ForceSolution model, Reference reference) {
        Quantity.AtSection best = null;
        int bestScore = -1;
        for (Quantity.AtSection section : sections(model.structure(), reference)) {
            int score = IntStream.rangeClosed(0, model.redundants().size())
                    .map(i -> interest(model.state(i).value(section)))
                    .sum();
            if (score > bestScore) {
                best = section;
                bestScore = score;
            }
        }
        return Objects.requireNonNull(best);
    }

    /** Zero and one can be guessed. */
    private static int interest(double ordinate) {
        return Math.abs(ordinate) < 1e-6 ? 0 : Math.abs(Math.abs(ordinate) - 1) < 1e-6 ? 2 : 3;
    }

    /** Under the point loads, and else in the middle of the members. */
    private static List<Quantity.AtSection> sections(Structure structure, Reference reference) {
        List<Quantity.AtSection> sections = new ArrayList<>();
        for (Member member : structure.members()) {
            if (reference.axial()) {
                sections.add(Quantity.atSection(member.name(), Component.N, Place.START));
            } else if (!member.isBar()) {
                sections.add(Quantity.atSection(member.name(), Component.M, Place.at(inSpan(structure, member))));
            }
            if (!member.axis().isStraight()) {
                // An arch is usually cut at its crown, where the states show nothing.
                for (double share : List.of(0.25, 0.75)) {
                    sections.add(Quantity.atSection(member.name(), Component.M, Place.at(share * member.length())));
                }
            }
        }
        return sections;
    }

    static double inSpan(Structure structure, Member member) {
        for (Load load : structure.loads()) {
            if (load instanceof Load.Concentrated point
                    && point.member().equals(member.name())
                    && point.at() > 0
                    && point.at() < member.length()) {
                return point.at();
            }
        }
        return member.length() / 2;
    }
}
