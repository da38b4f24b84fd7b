package org.hyperstat.topic.grillage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Terms;
import org.hyperstat.exercise.Value;
import org.hyperstat.text.Figures;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;

/**
 * A coefficient EI_c δ_ik: how far the two girders move apart at the crossings of X_i in state k.
 *
 * @param crossings how many crossings carry X_i; by symmetry they all open equally
 */
record Gap(int crossings, Share main, Share cross) {
    private static final Wording WORDS = GrillageTopic.WORDS;
    /** The formula, its product with the load, the sum of a girder, and that times its ratio. */
    private static final int ROUNDINGS = 4;

    /**
     * What one girder adds to the gap at one crossing.
     *
     * @param sense +1 where X_i pushes the girder up, −1 where it pushes it down
     * @param ratio EI_c over the girder's own stiffness
     */
    record Share(String girder, int sense, double ratio, List<SimpleBeam.Deflection> parts) {
        double value() {
            return ratio * sum(SimpleBeam.Deflection::perLoad);
        }

        private double sum(ToDoubleFunction<SimpleBeam.Deflection> perLoad) {
            return sense
                    * parts.stream()
                            .mapToDouble(part -> part.load() * perLoad.applyAsDouble(part))
                            .sum();
        }

        private Block written() {
            StringBuilder sum = new StringBuilder();
            for (SimpleBeam.Deflection part : parts) {
                double load = sense * part.load();
                sum.append(sum.isEmpty() ? Figures.of(load) : Figures.term(load))
                        .append(" · ")
                        .append(part.formula().get());
            }
            String scaled = ratio == 1 ? sum.toString() : "\\frac{1}{" + Figures.of(1 / ratio) + "} · [" + sum + "]";
            return new Block.Equation(Text.of(Text.literal(girder + ":"), Text.math(scaled + " = #1", value())));
        }
    }

    double value() {
        return total(Share::value);
    }

    /** The size of the deflections under the single loads, of which it is the sum. */
    double terms() {
        return crossings
                * Terms.rounded(
                        ROUNDINGS,
                        Terms.of(Stream.of(main, cross)
                                .flatMapToDouble(share -> share.parts().stream()
                                        .mapToDouble(part -> share.ratio() * part.load() * part.perLoad()))));
    }

    /** One line for each girder that bends, and their sum under that symbol. */
    List<Block> working(Text symbol) {
        List<Share> bent =
                Stream.of(main, cross).filter(share -> !share.parts().isEmpty()).toList();
        List<Block> lines = new ArrayList<>(bent.stream().map(Share::written).toList());
        if (bent.size() == 2 || (bent.size() == 1 && crossings > 1)) {
            String sum = bent.size() == 1
                    ? Figures.factor(bent.get(0).value())
                    : Figures.of(main.value()) + Figures.term(cross.value());
            String all = crossings + " · " + (bent.size() == 1 ? sum : "(" + sum + ")");
            lines.add(new Block.Equation(Text.math("#1 = " + (crossings == 1 ? sum : all) + " = #2", symbol, value())));
        }
        return lines;
    }

    /** What the coefficient comes to under each typical slip that changes it. */
    List<Slip> slips() {
        List<Slip> slips = new ArrayList<>();
        BiConsumer<String, Double> add = (id, value) -> {
            if (Value.of(value - value()).key() != 0) {
                slips.add(Slip.of(id, "", WORDS.text("slip." + id), value));
            }
        };
        add.accept("stiffness-ratio-ignored", total(share -> share.value() / share.ratio()));
        add.accept("stiffness-ratio-inverted", total(share -> share.value() / share.ratio() / share.ratio()));
        add.accept("midspan-formula", total(share -> share.ratio() * share.sum(SimpleBeam.Deflection::atMidspan)));
        add.accept("cross-beam-left-out", crossings * main.value());
        add.accept("group-not-summed", value() / crossings);
        return slips;
    }

    private double total(ToDoubleFunction<Share> share) {
        return crossings * (share.applyAsDouble(main) + share.applyAsDouble(cross));
    }
}
