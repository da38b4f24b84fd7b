package org.hyperstat.solver.stiffness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.BiConsumer;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Motion;
import org.hyperstat.response.Response;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Section;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureBuilder;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.Support;
import org.junit.jupiter.api.Test;

/** What must hold for any structure, without a second method to compare with. */
class StiffnessPropertiesTest {
    private static final int SEEDS = Integer.getInteger("seeds", 150);
    private static final List<Component> FORCES = List.of(Component.N, Component.V, Component.M);

    @Test
    void releasesCarryNothingAndOtherEndsFollowTheirNodes() {
        forSolvableFrames((seed, solved) -> {
            Structure frame = solved.structure();
            for (Member member : frame.members()) {
                for (End end : End.values()) {
                    checkEnd(seed, solved, member, end);
                }
            }
        });
    }

    @Test
    void millimetresGiveWhatMetresGive() {
        forSolvableFrames((seed, solved) -> {
            Response inMillimetres = StiffnessMethod.solve(RandomFrame.of(seed, 1000));
            for (Quantity.Local force : endForces(solved.structure())) {
                assertThat(inMillimetres.value(force) / (force.component() == Component.M ? 1000 : 1))
                        .as("%s of seed %d", force, seed)
                        .isCloseTo(solved.response().value(force), within(1e-9 * largestForce(solved)));
            }
        });
    }

    @Test
    void inextensibleMembersAreTheLimitOfOneGrowingEa() {
        forSolvableFrames((seed, solved) -> {
            double far = distanceFromLimit(solved, 1e9);
            assertThat(distanceFromLimit(solved, 1e11)).as("seed %d", seed).isLessThan(far / 20 + 1e-7);
        });
    }

    @Test
    void aMotionMovesNoSupportAndOpensOnlyReleases() {
        int motions = 0;
        for (int seed = 0; seed < 4 * SEEDS; seed++) {
            Structure frame = RandomFrame.of(seed, 1);
            Stability stability = Stability.of(frame);
            assertThat(Stability.of(RandomFrame.of(seed, 1000)).mechanisms()).isEqualTo(stability.mechanisms());
            assertThat(stability.degree()).isNotNegative();
            for (Motion motion : stability.motions()) {
                checkMotion(frame, motion);
                motions++;
            }
        }
        assertThat(motions).isGreaterThan(SEEDS / 2);
    }

    private static void checkMotion(Structure frame, Motion motion) {
        for (Support support : frame.supports()) {
            NodeVector moved = new NodeVector(motion.ofNode(support.node()), 0);
            assertThat(Restraint.heldPart(support, moved).linear().length()).isLessThan(1e-9);
        }
        for (Member member : frame.members()) {
            for (End end : End.values()) {
                Point gap = motion.onMember(member.name(), end.place())
                        .minus(motion.ofNode(member.node(end).name()));
                assertThat(closedPart(frame, member, end, gap)).isLessThan(1e-7);
            }
        }
    }

    private static void checkEnd(int seed, Solved solved, Member member, End end) {
        String node = member.node(end).name();
        String here = "@" + end.place();
        Point moved = new Point(solved.value(member.name() + ".ux" + here), solved.value(member.name() + ".uy" + here));
        Point gap = moved.minus(new Point(solved.value(node + ".ux"), solved.value(node + ".uy")));
        assertThat(closedPart(solved.structure(), member, end, gap))
                .as("gap of %s%s, seed %d", member.name(), here, seed)
                .isLessThan(1e-9 * (1 + moved.length()));
        double position = end.place().on(member.length());
        boolean loadedHere = solved.structure().loads().stream()
                .anyMatch(load -> load instanceof Load.Concentrated point
                        && point.member().equals(member.name())
                        && point.at() == position);
        for (Component force : member.releases(end)) {
            if (!loadedHere) {
                assertThat(solved.value(member.name() + "." + force + here)).isCloseTo(0, within(1e-9));
            }
        }
    }

    /** The size of a gap in the directions in which that end is not released. */
    private static double closedPart(Structure frame, Member member, End end, Point gap) {
        Point tangent = member.tangentAt(end.place().on(member.length()));
        return (frame.isReleased(member, end, Component.N) ? 0 : Math.abs(tangent.dot(gap)))
                + (frame.isReleased(member, end, Component.V) ? 0 : Math.abs(tangent.cross(gap)));
    }

    private static double distanceFromLimit(Solved limit, double ea) {
        StructureBuilder stiff = limit.structure().toBuilder();
        limit.structure().members().stream()
                .filter(member -> member.section().ea() == Section.RIGID)
                .forEach(member -> stiff.change(
                        member.name(), m -> m.withSection(m.section().withEa(ea))));
        Response response = StiffnessMethod.solve(stiff.build());
        return endForces(limit.structure()).stream()
                        .mapToDouble(force -> Math.abs(
                                response.value(force) - limit.response().value(force)))
                        .max()
                        .orElseThrow()
                / largestForce(limit);
    }

    private static double largestForce(Solved solved) {
        return endForces(solved.structure()).stream()
                .mapToDouble(force -> Math.abs(solved.response().value(force)))
                .max()
                .orElseThrow();
    }

    private static List<Quantity.Local> endForces(Structure frame) {
        return frame.members().stream()
                .<Quantity.Local>flatMap(
                        member -> FORCES.stream().map(f -> Quantity.atSection(member.name(), f, Place.END)))
                .toList();
    }

    private static void forSolvableFrames(BiConsumer<Integer, Solved> check) {
        int solvable = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Solved solved;
            try {
                solved = Solved.of(RandomFrame.of(seed, 1));
            } catch (StructureException refusal) {
                assertThat(refusal).as("seed %d", seed).hasMessageFindingMatch("is a mechanism|are undetermined");
                continue;
            }
            check.accept(seed, solved);
            solvable++;
        }
        assertThat(solvable).isGreaterThan(SEEDS / 2);
    }
}
