package org.hyperstat.topic.betaline;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.exercise.Dice;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureBuilder;
import org.hyperstat.structure.Support;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.structure.grillage.GrillageBuilder;

/** Systems of any size, with unequal spans and stiffnesses. The node in column i and row j is named "i_j", after an n. */
record SampleSystems(Dice dice) {
    StructuralModel of(SystemKind kind, int across, int along) {
        return switch (kind) {
            case BEAM -> supported(frame(along + 1, 0, true), IntStream.rangeClosed(0, along));
            case OPEN_FRAME -> onFeet(along + 1, 1, Support::pin);
            case CLOSED_FRAME -> supported(frame(along + 1, 1, true), IntStream.rangeClosed(0, along));
            case VIERENDEEL -> supported(frame(along + 1, 1, true), IntStream.of(0, along));
            case TALL_FRAME -> onFeet(across, along, Support::pin);
            case GRILLAGE -> grillage(across, along);
        };
    }

    Structure onFeet(int posts, int storeys, Function<String, Support> foot) {
        StructureBuilder builder = frame(posts, storeys, false);
        IntStream.range(0, posts).forEach(i -> builder.support(foot.apply(node(i, 0))));
        return builder.build();
    }

    Structure supported(StructureBuilder frame, IntStream columns) {
        columns.forEach(i -> frame.support(i == 0 ? Support.pin(node(i, 0)) : Support.roller(node(i, 0))));
        return frame.build();
    }

    StructureBuilder frame(int posts, int storeys, boolean bottomGirder) {
        StructureBuilder builder = Structure.builder();
        List<Double> xs = stations(posts);
        List<Double> ys = stations(storeys + 1);
        for (int i = 0; i < posts; i++) {
            for (int j = 0; j <= storeys; j++) {
                builder.node(node(i, j), xs.get(i), ys.get(j));
                if (j > 0) {
                    builder.beam(node(i, j - 1), node(i, j), stiffness());
                }
                if (i > 0 && (j > 0 || bottomGirder)) {
                    builder.beam(node(i - 1, j), node(i, j), stiffness());
                }
            }
        }
        return builder;
    }

    private Grillage grillage(int across, int along) {
        GrillageBuilder builder = Grillage.builder();
        List<Double> xs = stations(along + 2);
        List<Double> ys = stations(across + 2);
        for (int i = 0; i < xs.size(); i++) {
            for (int j = 0; j < ys.size(); j++) {
                if (i % (along + 1) != 0 || j % (across + 1) != 0) {
                    builder.node(node(i, j), xs.get(i), ys.get(j));
                }
            }
        }
        IntStream.rangeClosed(1, across).forEach(j -> girder(builder, xs.size(), i -> node(i, j)));
        IntStream.rangeClosed(1, along).forEach(i -> girder(builder, ys.size(), j -> node(i, j)));
        return builder.build();
    }

    private void girder(GrillageBuilder builder, int nodes, IntFunction<String> name) {
        builder.girder(IntStream.range(0, nodes).mapToObj(name).toList(), stiffness())
                .pins(name.apply(0), name.apply(nodes - 1));
    }

    private List<Double> stations(int count) {
        return Stream.iterate(0.0, last -> last + dice.between(3, 6))
                .limit(count)
                .toList();
    }

    private double stiffness() {
        return dice.oneOf(1, 1.5, 2);
    }

    private static String node(int column, int row) {
        return "n" + column + "_" + row;
    }
}
