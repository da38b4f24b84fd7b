package org.hyperstat.drawing;

import static org.hyperstat.drawing.Description.WORDS;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hyperstat.drawing.canvas.Canvas;
import org.hyperstat.drawing.canvas.Colour;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Motion;
import org.hyperstat.response.Response;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Text;

/**
 * A structure in its displaced position over the pale one at rest, magnified to a size that can be seen. Every method
 * returns a changed copy.
 */
public final class DisplacedDrawing extends PaintedDrawing {

    /** A displacement or rotation that is drawn and named. */
    record Ordinate(Quantity.Local quantity, Text label) {}

    private final Displacements displacements;
    private final SystemDrawing system;
    private final Optional<Text> title;
    private final List<Ordinate> ordinates;

    private DisplacedDrawing(
            Displacements displacements, SystemDrawing system, Optional<Text> title, List<Ordinate> ordinates) {
        this.displacements = displacements;
        this.system = system;
        this.title = title;
        this.ordinates = ordinates;
    }

    public static DisplacedDrawing deflection(Structure structure, Response response) {
        return of(structure, new Displacements.Elastic(response));
    }

    /** A mechanism: displaced in print, and moving to and fro in a page that links {@code drawing.css}. */
    public static DisplacedDrawing motion(Structure structure, Motion motion) {
        return of(structure, new Displacements.Rigid(motion));
    }

    /** Over this drawing of the same structure, in place of the bare one: with its releases or poles, say. */
    public DisplacedDrawing over(SystemDrawing other) {
        return new DisplacedDrawing(displacements, other, title, ordinates);
    }

    public DisplacedDrawing titled(Text heading) {
        return new DisplacedDrawing(displacements, system, Optional.of(heading), ordinates);
    }

    /** Draws and names one displacement or rotation, in the direction that it really has. */
    public DisplacedDrawing ordinate(Quantity.Local displacement, Text label) {
        return new DisplacedDrawing(displacements, system, title, plus(ordinates, new Ordinate(displacement, label)));
    }

    @Override
    public Text description() {
        String key = displacements instanceof Displacements.Rigid ? "displaced.motion" : "displaced.deflection";
        return locale ->
                Text.of(WORDS.text(key, movements()), base().description()).spans(locale);
    }

    @Override
    void paint(Canvas canvas) {
        Sheet sheet = new Sheet(base(), canvas);
        sheet.paint(Colour.FAINT, () -> new DisplacedShape(sheet, displacements).draw(ordinates));
    }

    private SystemDrawing base() {
        return title.map(system::titled).orElse(system);
    }

    /** The way in which the middle of each member goes. */
    private Text movements() {
        List<Member> members = Sheet.isLarge(system.structure())
                ? system.structure().members().subList(0, 1)
                : system.structure().members();
        List<Point> moves = members.stream()
                .map(member -> displacements.along(member).at(Place.at(member.length() / 2)))
                .toList();
        double least = 0.05 * moves.stream().mapToDouble(Point::length).max().orElse(0);
        return Text.join(
                "; ",
                IntStream.range(0, members.size())
                        .mapToObj(i -> movement(members.get(i), moves.get(i), least))
                        .toList());
    }

    private static Text movement(Member member, Point move, double least) {
        if (move.length() <= least) {
            return WORDS.text("displaced.still", member.name());
        }
        boolean sideways = Math.abs(move.x()) > Math.abs(move.y());
        return WORDS.text(
                ((sideways ? move.x() : move.y()) > 0 ? "plus." : "minus.") + (sideways ? "x" : "y"), member.name());
    }

    private static DisplacedDrawing of(Structure structure, Displacements displacements) {
        return new DisplacedDrawing(
                displacements,
                SystemDrawing.of(structure).bare().without(SystemDrawing.Part.FIBRE),
                Optional.empty(),
                List.of());
    }
}
