package org.hyperstat.topic.statics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hyperstat.quantity.Place;
import org.hyperstat.response.Motion;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;

/**
 * Pieces of a mechanism that move as one rigid body.
 *
 * @param shift the displacement that the origin would have if it belonged to the disc
 * @param turn counter-clockwise
 */
public record Disc(List<Piece> pieces, Point shift, double turn) {
    /** Of the largest displacement: anything smaller is a rounding error. */
    private static final double NOISE = 1e-7;

    private static final Point REST = new Point(0, 0);

    public Disc {
        pieces = List.copyOf(pieces);
    }

    /** A member, or the stretch of it on one side of a cut. */
    public record Piece(Member member, double from, double to) {
        public static Piece whole(Member member) {
            return new Piece(member, 0, member.length());
        }

        public List<Point> ends() {
            return List.of(member.pointAt(from), member.pointAt(to));
        }
    }

    /** The discs of the whole structure in that motion. */
    public static List<Disc> of(Structure structure, Motion motion) {
        return of(structure, structure.members().stream().map(Piece::whole).toList(), motion);
    }

    /** Sorts pieces of the structure into discs, in the order of their first pieces. All that rests is one disc. */
    public static List<Disc> of(Structure structure, List<Piece> pieces, Motion motion) {
        double noise = NOISE * size(structure, motion);
        List<Disc> discs = new ArrayList<>();
        for (Piece piece : pieces) {
            Disc alone = alone(piece, motion, noise);
            int index = 0;
            while (index < discs.size() && !discs.get(index).movesWith(alone, noise)) {
                index++;
            }
            if (index == discs.size()) {
                discs.add(alone);
            } else {
                discs.set(index, discs.get(index).with(piece));
            }
        }
        return discs;
    }

    /** The displacement of a point of the disc. */
    public Point at(Point point) {
        return shift.plus(point.left().times(turn));
    }

    public boolean rests() {
        return turn == 0 && shift.length() == 0;
    }

    /** The point about which it turns; none if it rests or only slides. */
    public Optional<Point> pole() {
        return turn == 0 ? Optional.empty() : Optional.of(shift.left().times(1 / turn));
    }

    public Disc times(double factor) {
        return new Disc(pieces, shift.times(factor), turn * factor);
    }

    /** The same pieces, turning about another pole. */
    public Disc turning(Point pole, double angle) {
        return new Disc(pieces, pole.left().times(-angle), angle);
    }

    /** Whether it is one pin-ended bar and no more. */
    public boolean isBar() {
        return pieces.size() == 1 && pieces.get(0).member().isBar();
    }

    private static Disc alone(Piece piece, Motion motion, double noise) {
        Member member = piece.member();
        Place middle = Place.at((piece.from() + piece.to()) / 2);
        double rotation = motion.rotation(member.name(), middle);
        double turn = Math.abs(rotation) * member.length() < noise ? 0 : rotation;
        Point shift = motion.onMember(member.name(), middle)
                .minus(member.pointAt(middle.distance()).left().times(turn));
        return new Disc(List.of(piece), shift.length() < noise ? REST : shift, turn);
    }

    private static double size(Structure structure, Motion motion) {
        double size = 0;
        for (Member member : structure.members()) {
            for (Place end : List.of(Place.START, Place.END)) {
                size = Math.max(size, motion.onMember(member.name(), end).length());
                size = Math.max(size, Math.abs(motion.rotation(member.name(), end)) * member.length());
            }
        }
        return size;
    }

    private boolean movesWith(Disc other, double noise) {
        return other.pieces.get(0).ends().stream()
                .allMatch(end -> at(end).minus(other.at(end)).length() <= noise);
    }

    private Disc with(Piece piece) {
        return new Disc(Stream.concat(pieces.stream(), Stream.of(piece)).toList(), shift, turn);
    }
}
