package org.hyperstat.topic.influence;

import static org.hyperstat.topic.influence.InfluenceTopic.WORDS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hyperstat.exercise.ChoiceStep;
import org.hyperstat.exercise.Slip;
import org.hyperstat.topic.continuous.BeamLine;

/** The step in which the student picks an influence line among drawings that plainly differ. */
final class ShapeChoice {
    static final String ID = "shape";
    static final int OPTIONS = 4;

    /** Drawn to the same height, two shapes must part by this share of it somewhere. */
    private static final double APART = 0.3;

    private static final int SAMPLES = 8;

    private final DeflectedLine line;
    private final List<BeamLine> shapes = new ArrayList<>();
    private final List<Slip> slips = new ArrayList<>();
    private final int key;

    /** Takes the first decoys that can be told from the line and from each other. */
    ShapeChoice(DeflectedLine line, List<Decoy> decoys, int place) {
        this.line = line;
        List<double[]> seen = new ArrayList<>(List.of(profile(line)));
        List<Decoy> taken = new ArrayList<>();
        for (int i = 0; i < decoys.size() && seen.size() < OPTIONS; i++) {
            BeamLine shape = decoys.get(i).beside(line);
            double[] profile = profile(shape);
            if (seen.stream().allMatch(other -> differ(profile, other))) {
                seen.add(profile);
                taken.add(decoys.get(i));
                shapes.add(shape);
            }
        }
        key = Math.min(place, shapes.size());
        shapes.add(key, line);
        for (int i = 0; i < taken.size(); i++) {
            Decoy decoy = taken.get(i);
            slips.add(Slip.of(decoy.slip(), decoy.name(), WORDS.text("slip." + decoy.slip()), i < key ? i : i + 1));
        }
    }

    boolean isComplete() {
        return shapes.size() == OPTIONS;
    }

    ChoiceStep step() {
        LinePictures pictures = new LinePictures(line.beam(), line.effect());
        List<ChoiceStep.Option> options = IntStream.range(0, shapes.size())
                .mapToObj(i -> new ChoiceStep.Option(
                        letter(i),
                        WORDS.text("shape.option", letter(i)),
                        pictures.of(shapes.get(i)).withoutValues()))
                .toList();
        return ChoiceStep.of(ID, WORDS.text("shape.label"), options, letter(key))
                .worth(2)
                .with(value -> value.withSlips(() -> List.copyOf(slips)));
    }

    private static String letter(int option) {
        return Character.toString('a' + option);
    }

    /** Ordinates over the largest of them. Those of a line that vanishes are NaN, which differs from nothing. */
    private double[] profile(BeamLine shape) {
        double[] ordinates = line.beam().bays().stream()
                .flatMapToDouble(bay ->
                        IntStream.range(0, SAMPLES).mapToDouble(i -> shape.at(bay, (i + 0.5) * bay.length() / SAMPLES)))
                .toArray();
        double largest = Arrays.stream(ordinates).map(Math::abs).max().orElseThrow();
        return Arrays.stream(ordinates).map(ordinate -> ordinate / largest).toArray();
    }

    private static boolean differ(double[] one, double[] other) {
        return IntStream.range(0, one.length).anyMatch(i -> Math.abs(one[i] - other[i]) > APART);
    }
}
