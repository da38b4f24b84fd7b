package org.hyperstat.exercise;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * The step in which the student draws M, V or N: for each stretch its two end ordinates and its shape.
 *
 * @param structure the structure that is meant, which may be a part of the exercise's own or carry other loads
 * @param state for a state of the structure's primary system, 0 under the loads and i under X_i = 1; otherwise null
 * @param like values with the same text here are alike: the largest of them sets the tolerance for zeros
 */
public record DiagramStep(
        String id,
        Text label,
        double points,
        Structure structure,
        Component force,
        Unit unit,
        List<Stretch> stretches,
        @Nullable Integer state,
        String like)
        implements Step {
    public DiagramStep {
        stretches = List.copyOf(stretches);
    }

    /** The diagram of a structure's final forces, alike to all other values of its unit. */
    public DiagramStep(
            String id,
            Text label,
            double points,
            Structure structure,
            Component force,
            Unit unit,
            List<Stretch> stretches) {
        this(id, label, points, structure, force, unit, stretches, null, unit.toString());
    }

    /** The quantity of its structure that an ordinate at that place is. */
    public Quantity quantityAt(String member, Place place) {
        Quantity.AtSection section = Quantity.atSection(member, force, place);
        return state == null ? section : new Quantity.InState(section, state);
    }

    /** How a diagram runs between the ends of a stretch: straight, or bulging toward its positive or negative side. */
    public enum Shape {
        STRAIGHT("straight"),
        BULGING_POSITIVE("curved+"),
        BULGING_NEGATIVE("curved-");

        private static final Wording WORDS = Wording.of(DiagramStep.class);

        private final String written;

        Shape(String written) {
            this.written = written;
        }

        public static Optional<Shape> read(String text) {
            return Arrays.stream(values())
                    .filter(shape -> shape.written.equalsIgnoreCase(text.strip()))
                    .findFirst();
        }

        /** The shape of a stretch with those ordinates at its start, its middle and its end. */
        public static Shape through(double start, double middle, double end) {
            double bulge = middle - (start + end) / 2;
            if (Math.abs(bulge) <= 1e-8 * (1 + Math.abs(start) + Math.abs(end))) {
                return STRAIGHT;
            }
            return bulge > 0 ? BULGING_POSITIVE : BULGING_NEGATIVE;
        }

        /** The sign of its bulge: 1, −1, or 0 if it is straight. */
        public double bulge() {
            return switch (this) {
                case STRAIGHT -> 0;
                case BULGING_POSITIVE -> 1;
                case BULGING_NEGATIVE -> -1;
            };
        }

        public Text label() {
            return WORDS.text("shape." + written);
        }

        @Override
        public String toString() {
            return written;
        }
    }

    /**
     * A part of a member between two characteristic points.
     *
     * @param id the step's id and the stretch's number, as in {@code diagram_M.2}; its fields add to that
     * @param bulge the shape as a node of the step graph: its key is {@link Shape#bulge}, and its rules give a sign
     */
    public record Stretch(
            String id,
            Text label,
            String member,
            double from,
            double to,
            Value start,
            Value end,
            Shape shape,
            Value bulge) {

        /** A stretch whose shape follows from no earlier answer. */
        public Stretch(
                String id, Text label, String member, double from, double to, Value start, Value end, Shape shape) {
            this(id, label, member, from, to, start, end, shape, Value.of(shape.bulge()));
        }

        public String startField() {
            return id + ".start";
        }

        public String endField() {
            return id + ".end";
        }

        public String shapeField() {
            return id + ".shape";
        }
    }

    /** The id of a step's stretch, counted from 1. */
    public static String stretchId(String step, int number) {
        return step + "." + number;
    }

    Map<String, Value> ordinates() {
        Map<String, Value> ordinates = new LinkedHashMap<>();
        for (Stretch stretch : stretches) {
            ordinates.put(stretch.startField(), stretch.start());
            ordinates.put(stretch.endField(), stretch.end());
        }
        return ordinates;
    }

    @Override
    public Kind kind() {
        return Kind.DIAGRAM;
    }

    @Override
    public List<String> fields() {
        return List.copyOf(keyFields().keySet());
    }

    @Override
    public Map<String, String> keyFields() {
        Map<String, String> fields = new LinkedHashMap<>();
        for (Stretch stretch : stretches) {
            fields.put(stretch.startField(), stretch.start().keyText());
            fields.put(stretch.endField(), stretch.end().keyText());
            fields.put(stretch.shapeField(), stretch.shape().toString());
        }
        return fields;
    }

    @Override
    public <R> R match(
            Function<NumberStep, R> number,
            Function<ChoiceStep, R> choice,
            Function<RedundantsStep, R> redundants,
            Function<DiagramStep, R> diagram) {
        return diagram.apply(this);
    }
}
