package org.hyperstat.topic.counting;

import static org.hyperstat.topic.counting.Sketch.Hold.FIXED;
import static org.hyperstat.topic.counting.Sketch.Hold.PIN;
import static org.hyperstat.topic.counting.Sketch.Hold.ROLLER;

import org.hyperstat.exercise.Dice;

/** Beams and frames, held and joined as firmly as they can be, for {@link Loosening} to work on. */
final class Outlines {
    private final Dice dice;
    private final double l;
    private final double b;
    private final double h;

    Outlines(Dice dice) {
        this.dice = dice;
        l = dice.stepped(5, 8, 0.5);
        b = dice.stepped(4, 7, 0.5);
        h = dice.stepped(3, 5, 0.5);
    }

    /** With a clamp or an overhang at each end. */
    Sketch beam(int spans) {
        Sketch beam = new Sketch();
        double x = dice.chance(25) ? 2 : 0;
        if (x > 0) {
            beam.beams(0, 0, x, 0);
        }
        beam.support(x, 0, x > 0 ? PIN : FIXED);
        for (int span = 0; span < spans; span++) {
            double next = x + dice.stepped(4, 7, 0.5);
            beam.beams(x, 0, next, 0).support(next, 0, dice.chance(75) ? ROLLER : PIN);
            x = next;
        }
        return dice.chance(35) ? beam.beams(x, 0, x + dice.stepped(2, 3, 0.5), 0) : beam.support(x, 0, FIXED);
    }

    /** One column, and a girder to a wall. */
    Sketch halfFrame() {
        return perhapsArm(
                new Sketch().beams(0, 0, 0, h, l, h).support(0, 0, FIXED).support(l, h, FIXED));
    }

    /** A girder between two walls on one column or two. */
    Sketch propped(int columns) {
        Sketch frame = new Sketch().support(0, h, FIXED);
        double x = 0;
        for (int column = 0; column < columns; column++) {
            double next = x + (column == 0 ? b : l);
            frame.beams(x, h, next, h, next, 0).support(next, 0, FIXED);
            x = next;
        }
        return frame.beams(x, h, x + 4, h).support(x + 4, h, dice.chance(50) ? FIXED : ROLLER);
    }

    /** A portal whose girder goes on to a wall. */
    Sketch annexed() {
        return perhapsArm(barePortal().beams(l, h, l + b, h).support(l + b, h, FIXED));
    }

    /** A column through two floors, each of which ends in a wall. */
    Sketch floors() {
        return new Sketch()
                .beams(0, 0, 0, h, 0, h + 3, l, h + 3)
                .beams(0, h, l, h)
                .support(0, 0, FIXED)
                .support(l, h, FIXED)
                .support(l, h + 3, FIXED);
    }

    Sketch portal() {
        return perhapsArm(barePortal());
    }

    Sketch twoBays() {
        return barePortal().beams(l, h, l + b, h, l + b, 0).support(l + b, 0, FIXED);
    }

    /** A hall with a lower bay beside it. */
    Sketch stepped() {
        return feet(
                new Sketch().beams(0, 0, 0, h + 2.5, l, h + 2.5, l, h, l, 0).beams(l, h, l + b, h, l + b, 0),
                0,
                l,
                l + b);
    }

    Sketch gable() {
        double half = dice.oneOf(4, 5, 6);
        return feet(
                new Sketch().beams(0, 0, 0, h, half, h + dice.oneOf(1.5, 2, 3), 2 * half, h, 2 * half, 0), 0, 2 * half);
    }

    /** With one leg inclined, or both. */
    Sketch leaning() {
        double right = 3 + l + (dice.chance(50) ? 3 : 0);
        return feet(new Sketch().beams(0, 0, 3, 4, 3 + l, 4, right, 0), 0, right);
    }

    /** A girder on an inclined strut, between two supports. */
    Sketch strutted() {
        return new Sketch()
                .beams(0, h, b, h, b + l, h)
                .beams(b, h, b - 3, 0)
                .support(0, h, dice.chance(50) ? FIXED : ROLLER)
                .support(b + l, h, ROLLER)
                .support(b - 3, 0, FIXED);
    }

    /** A flight of stairs between two landings. */
    Sketch stairs() {
        return new Sketch()
                .beams(0, 0, 3, 0, 7, 3, 7 + b, 3)
                .support(0, 0, FIXED)
                .support(7 + b, 3, FIXED);
    }

    Sketch twoStoreys() {
        return barePortal().beams(0, h, 0, h + 3, l, h + 3, l, h);
    }

    /** Two bays, of which one has an upper storey. */
    Sketch setBack() {
        return twoBays().beams(0, h, 0, h + 3, l, h + 3, l, h);
    }

    /** Bays in a row, of which the first few have an upper storey. The girder may run on to a wall or as an arm. */
    Sketch row(int bays, int upper) {
        Sketch frame = feet(new Sketch().beams(0, 0, 0, h), 0);
        double x = 0;
        for (int bay = 0; bay < bays; bay++) {
            double next = x + (bay % 2 == 0 ? l : b);
            frame.beams(x, h, next, h, next, 0).support(next, 0, FIXED);
            if (bay < upper) {
                frame.beams(x, h + 3, next, h + 3, next, h);
            }
            x = next;
        }
        if (upper > 0) {
            frame.beams(0, h, 0, h + 3);
        }
        return perhapsArm(dice.chance(40) ? frame.beams(x, h, x + 4, h).support(x + 4, h, FIXED) : frame);
    }

    /** A closed frame of one cell or two. */
    Sketch box(int cells) {
        Sketch box = new Sketch()
                .beams(0, 0, 0, h, l, h, l, 0, 0, 0)
                .support(0, 0, PIN)
                .support(l, 0, PIN);
        return cells == 1 ? box : box.beams(l, h, l + b, h, l + b, 0, l, 0).support(l + b, 0, ROLLER);
    }

    /** The tie meets the columns below the eaves, where its hinges cannot be taken for hinges of the frame. */
    Sketch tiedGable() {
        double eaves = h + 1.5;
        Sketch frame = new Sketch().beams(0, 0, 0, h, 0, eaves, b, eaves + 2, 2 * b, eaves, 2 * b, h, 2 * b, 0);
        return feet(frame.bars(0, h, 2 * b, h), 0, 2 * b);
    }

    /** A beam trussed from below, over one post or two. */
    Sketch trussed() {
        boolean king = dice.chance(50);
        double end = (king ? 2 : 3) * b;
        Sketch beam = king
                ? new Sketch().beams(0, 2.5, b, 2.5, end, 2.5).bars(0, 2.5, b, 0, end, 2.5)
                : new Sketch()
                        .beams(0, 2.5, b, 2.5, 2 * b, 2.5, end, 2.5)
                        .bars(0, 2.5, b, 0, 2 * b, 0, end, 2.5)
                        .bars(2 * b, 0, 2 * b, 2.5);
        return beam.bars(b, 0, b, 2.5).support(0, 2.5, PIN).support(end, 2.5, PIN);
    }

    /** A girder hung from the arm of a mast. */
    Sketch hung() {
        return new Sketch()
                .beams(0, 0, 0, 2.5, 0, 2.5 + h, l, 2.5 + h)
                .beams(0, 2.5, l, 2.5, l + b, 2.5)
                .bars(l, 2.5 + h, l, 2.5)
                .support(0, 0, FIXED)
                .support(l + b, 2.5, PIN);
    }

    private Sketch barePortal() {
        double foot = dice.chance(30) ? -1.5 : 0;
        return new Sketch()
                .beams(0, foot, 0, h, l, h, l, 0)
                .support(0, foot, FIXED)
                .support(l, 0, FIXED);
    }

    private Sketch perhapsArm(Sketch frame) {
        return dice.chance(30) ? frame.beams(-2, h, 0, h) : frame;
    }

    private static Sketch feet(Sketch frame, double... places) {
        for (double x : places) {
            frame.support(x, 0, FIXED);
        }
        return frame;
    }
}
