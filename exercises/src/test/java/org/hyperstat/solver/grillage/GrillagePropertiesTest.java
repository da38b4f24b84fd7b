package org.hyperstat.solver.grillage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Response;
import org.hyperstat.solver.algebra.Elimination;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.file.StructureFile;
import org.hyperstat.structure.file.StructureJson;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.structure.grillage.GrillageBuilder;
import org.hyperstat.structure.grillage.GrillageLoad;
import org.junit.jupiter.api.Test;

class GrillagePropertiesTest {
    private static final int SEEDS = 150;

    @Test
    void bothMethodsFindTheSameRankInAnyUnitOfLength() {
        int mechanisms = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            GrillageAnalysis inMetres = GrillageAnalysis.of(RandomGrillages.of(seed, 1));
            FreeBodies inMillimetres = new FreeBodies(RandomGrillages.of(seed, 1000));
            int rank = Elimination.of(inMillimetres.equations(), inMillimetres.columns())
                    .rank();

            assertThat(inMetres.degree())
                    .as("seed %d", seed)
                    .isEqualTo(inMillimetres.columns().size() - rank);
            assertThat(inMetres.mechanisms()).as("seed %d", seed).isEqualTo(inMillimetres.equations() - rank);
            mechanisms += inMetres.mechanisms();
        }
        assertThat(mechanisms).isPositive();
    }

    @Test
    void bothMethodsAgreeAndEveryGirderStaysOnItsNodes() {
        int solved = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Grillage grillage = RandomGrillages.of(seed, 1);
            if (!isSolvable(grillage)) {
                continue;
            }
            Response byForces = GrillageAnalysis.of(grillage).response();
            Grillage inMillimetres = RandomGrillages.of(seed, 1000);
            Response byStiffness = new GrillageStiffness(inMillimetres).solve(new Loading(inMillimetres.loads()));
            for (Girder girder : grillage.girders()) {
                Curve deflection = byForces.along(girder.name(), Component.UZ);
                for (int station = 0; station < girder.nodes().size(); station++) {
                    double expected =
                            byStiffness.atNode(girder.nodes().get(station).name(), Component.UZ) / 1000;
                    assertThat(deflection.at(girder.position(station)))
                            .as("seed %d", seed)
                            .isCloseTo(expected, within(1e-9 * (1 + Math.abs(expected))));
                }
                assertThat(byForces.along(girder.name(), Component.M).max().value())
                        .as("seed %d", seed)
                        .isCloseTo(
                                byStiffness
                                                .along(girder.name(), Component.M)
                                                .max()
                                                .value()
                                        / 1000,
                                within(1e-7));
            }
            solved++;
        }
        assertThat(solved).isGreaterThan(SEEDS / 2);
    }

    @Test
    void deflectionsAreReciprocalAndReactionsBalanceTheLoad() {
        for (int seed = 0; seed < 40; seed++) {
            Grillage grillage = RandomGrillages.of(seed, 1);
            if (!isSolvable(grillage)) {
                continue;
            }
            Response first = underUnitLoad(grillage, "g1", 1.5);
            Response second = underUnitLoad(grillage, "g3", 0.7);
            double force = 0;
            double aboutX = 0;
            for (Node node : grillage.nodes()) {
                force += first.atNode(node.name(), Component.FZ);
                aboutX += first.atNode(node.name(), Component.FZ) * node.y() + first.atNode(node.name(), Component.MX);
            }

            assertThat(force).isCloseTo(1, within(1e-10));
            assertThat(aboutX).isCloseTo(grillage.girder("g1").pointAt(1.5).y(), within(1e-9));
            assertThat(first.along("g3", Component.UZ).at(0.7))
                    .isCloseTo(second.along("g1", Component.UZ).at(1.5), within(1e-11));
        }
    }

    @Test
    void crossingForcesAsRedundantsGiveTheSameResultAsAutomaticOnes() {
        Grillage automatic = supportedAllRound(3);
        List<Redundant> crossings = new ArrayList<>();
        for (int i = 1; i <= 3; i++) {
            for (int k = 1; k <= 3; k++) {
                crossings.add(Redundant.of(automatic.crossingForce("n0_" + k + "n4_" + k, "n" + i + "_" + k)));
            }
        }
        GrillageAnalysis chosen = GrillageAnalysis.of(automatic.withRedundants(crossings));
        Response expected = GrillageAnalysis.of(automatic).response();

        for (int i = 1; i <= 9; i++) {
            assertThat(chosen.value(new Quantity.X(i)))
                    .isCloseTo(expected.value(crossings.get(i - 1).released()), within(1e-10));
            assertThat(chosen.value(new Quantity.Delta(i, 2)))
                    .isCloseTo(chosen.value(new Quantity.Delta(2, i)), within(1e-14));
        }
    }

    @Test
    void aLargeGrillageIsSolvedByStiffnessAloneAndKeepsItsSymmetry() {
        int girders = Grillage.MAX_STATIONS - 2;
        Grillage grillage = supportedAllRound(girders);
        GrillageAnalysis analysis = GrillageAnalysis.of(grillage);
        Curve moment = analysis.response().along("n0_1n" + (girders + 1) + "_1", Component.M);
        Redundant any = grillage.redundant("n0_1.Fz");

        assertThat(analysis.isCrossChecked()).isFalse();
        assertThat(analysis.degree()).isEqualTo(girders * girders);
        assertThat(moment.at(Place.at(moment.length() - 2)))
                .isCloseTo(moment.at(2), within(1e-8 * moment.max().value()));
        assertThatThrownBy(() -> GrillageAnalysis.of(grillage.withRedundants(List.of(any)))
                        .value(new Quantity.X(1)))
                .hasMessageContaining("at most 1000");
    }

    @Test
    void theFileFormatKeepsEveryGrillageExactly() {
        for (int seed = 0; seed < 40; seed++) {
            Grillage grillage = RandomGrillages.of(seed, 1);
            grillage = grillage.withRedundants(
                    List.of(Redundant.of(grillage.crossingForce("g0", "n01")).opposite()));

            assertThat(StructureFile.parse(StructureJson.write(grillage).toString())
                            .model())
                    .isEqualTo(grillage);
        }
    }

    private static boolean isSolvable(Grillage grillage) {
        try {
            GrillageStiffness stiffness = new GrillageStiffness(grillage);
            return stiffness.mechanisms() == 0
                    && stiffness.solve(Loading.NONE).girders().size() > 0;
        } catch (StructureException undetermined) {
            assertThat(undetermined).hasMessageContaining("rigid members");
            return false;
        }
    }

    private static Response underUnitLoad(Grillage grillage, String girder, double at) {
        return GrillageAnalysis.of(grillage.withLoads(List.of(new GrillageLoad.Concentrated(girder, at, -1, 0, 0))))
                .response();
    }

    /** That many torsion-free girders each way, those along x under a line load. */
    private static Grillage supportedAllRound(int girders) {
        GrillageBuilder builder = Grillage.builder();
        int last = girders + 1;
        for (int i = 0; i <= last; i++) {
            for (int k = i % last == 0 ? 1 : 0; k <= (i % last == 0 ? girders : last); k++) {
                builder.node("n" + i + "_" + k, 2 * i, 3 * k);
            }
        }
        for (int line = 1; line <= girders; line++) {
            int fixed = line;
            List<String> alongX = IntStream.rangeClosed(0, last)
                    .mapToObj(i -> "n" + i + "_" + fixed)
                    .toList();
            List<String> alongY = IntStream.rangeClosed(0, last)
                    .mapToObj(k -> "n" + fixed + "_" + k)
                    .toList();
            builder.girder(alongX, 1000).girder(alongY, 3000).lineLoad(alongX.get(0) + alongX.get(last), -5);
            builder.pins(alongX.get(0), alongX.get(last), alongY.get(0), alongY.get(last));
        }
        return builder.build();
    }
}
