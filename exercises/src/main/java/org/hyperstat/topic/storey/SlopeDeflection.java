package org.hyperstat.topic.storey;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hyperstat.exercise.Value;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.topic.statics.LinearForm;
import org.hyperstat.topic.statics.Simultaneous;

/**
 * Solves a frame group by group. Each equation is the virtual work of the end moments and the loads in the movement of
 * one unknown, taken for one cell: Σ a_ik z_k + a_i0 = 0. All rotations are EI_c-fold.
 */
final class SlopeDeflection {
    /** What one member adds to a coefficient: factor × k. */
    record Term(Member member, double factor) {}

    private final Framework frame;
    private final List<Group> groups;
    private final Map<String, Double> solution = new HashMap<>();

    /** A group on which the load does no work stays at rest, and is left out. */
    SlopeDeflection(Framework frame, StoreyProblem.Build build) {
        this.frame = frame;
        List<Group> loaded = new ArrayList<>();
        for (Group group : Group.of(frame, build)) {
            List<LinearForm> equations =
                    group.rotations().stream().map(row -> equation(group, row)).toList();
            if (equations.stream().anyMatch(row -> Value.of(row.constant()).key() != 0)) {
                loaded.add(group);
                solution.putAll(Simultaneous.solve(
                        group.rotations().stream().map(Rotation::id).toList(), equations));
            }
        }
        groups = List.copyOf(loaded);
    }

    Framework frame() {
        return frame;
    }

    List<Group> groups() {
        return groups;
    }

    List<Rotation> rotations() {
        return groups.stream().flatMap(group -> group.rotations().stream()).toList();
    }

    /** The value of the unknown with that id. */
    double value(String rotation) {
        return Objects.requireNonNull(solution.get(rotation), rotation);
    }

    String symbol(String id) {
        return rotations().stream()
                .filter(rotation -> rotation.id().equals(id))
                .findFirst()
                .orElseThrow()
                .symbol();
    }

    LinearForm equation(Group group, Rotation row) {
        LinearForm equation = loadTerm(group, row, end -> LinearForm.of(frame.fixedEnd(end)));
        for (Rotation column : group.rotations()) {
            equation = equation.plus(sum(terms(group, row, column, frame::isHinged)), LinearForm.of(column.id()));
        }
        return equation;
    }

    /** The members' parts of a_ik. */
    List<Term> terms(Group group, Rotation row, Rotation column, Predicate<MemberEnd> hinged) {
        List<Term> terms = new ArrayList<>();
        for (Member member : frame.structure().members()) {
            double factor = 0;
            for (MemberEnd end : MemberEnd.of(member)) {
                double bend = row.bend(end);
                factor += bend == 0 ? 0 : bend * factor(column, end, hinged);
            }
            factor = factor == 0 ? 0 : factor * group.share().applyAsDouble(member);
            if (factor != 0) {
                terms.add(new Term(member, factor));
            }
        }
        return terms;
    }

    double sum(List<Term> terms) {
        return terms.stream()
                .mapToDouble(term -> term.factor() * frame.stiffness(term.member()))
                .sum();
    }

    /** a_i0. Taking the whole frame's work and sharing it among the cells splits the load by itself. */
    LinearForm loadTerm(Group group, Rotation row, Function<MemberEnd, LinearForm> fixedEnd) {
        LinearForm sum = LinearForm.of(-frame.work(row.shift()));
        for (Member member : frame.structure().members()) {
            for (MemberEnd end : MemberEnd.of(member)) {
                double bend = row.bend(end);
                sum = bend == 0 ? sum : sum.plus(bend, fixedEnd.apply(end));
            }
        }
        return sum.times(1.0 / group.cells());
    }

    /** The bracket of M_JK = M⁰ + k (4 φ_J + 2 φ_K − 6 ψ), in the unknowns of all groups. */
    LinearForm bracket(MemberEnd end, Predicate<MemberEnd> hinged) {
        LinearForm sum = LinearForm.ZERO;
        for (Rotation rotation : rotations()) {
            sum = sum.plus(factor(rotation, end, hinged), LinearForm.of(rotation.id()));
        }
        return sum;
    }

    LinearForm bracket(MemberEnd end) {
        return bracket(end, frame::isHinged);
    }

    double endMoment(MemberEnd end) {
        return frame.fixedEnd(end)
                + frame.stiffness(end.member()) * bracket(end).at(this::value);
    }

    /** EI_c times the translation of a node along a direction, in the chord rotations. */
    LinearForm shift(Node node, Point direction) {
        LinearForm sum = LinearForm.ZERO;
        for (Rotation rotation : rotations()) {
            sum = sum.plus(rotation.shift().apply(node).dot(direction), LinearForm.of(rotation.id()));
        }
        return sum;
    }

    /** The end moment over k when one unknown is 1. */
    private static double factor(Rotation rotation, MemberEnd end, Predicate<MemberEnd> hinged) {
        if (hinged.test(end)) {
            return 0;
        }
        return hinged.test(end.far()) ? 3 * rotation.bend(end) : 4 * rotation.bend(end) + 2 * rotation.bend(end.far());
    }
}
