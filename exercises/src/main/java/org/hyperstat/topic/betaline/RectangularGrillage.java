package org.hyperstat.topic.betaline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.structure.grillage.GrillageLoad;
import org.hyperstat.topic.MethodFaults;
import org.hyperstat.topic.statics.LinearForm;

/**
 * Torsion-free main girders along x and cross beams along y, each on a support at both ends. It is worked row by row along
 * x. A crossing has a deflection, and an ordinate in each of its two girders.
 *
 * <p>Thoms gives a crossing one ordinate for both girders, and so finds m free unknowns in a grillage m crossings wide.
 * The two moments differ, however, and both are free at the m crossings of the first row.
 */
final class RectangularGrillage implements BandedSystem {
    private final Grillage grillage;
    private final List<Crossing> crossings = new ArrayList<>();
    private final List<Span> spans = new ArrayList<>();

    private record Crossing(Node node, Ordinate main, Ordinate across, Movement deflection) {}

    RectangularGrillage(Grillage grillage, DoubleUnaryOperator ratio) {
        this.grillage = grillage;
        grillage.nodes().stream()
                .filter(node -> grillage.support(node.name()).isEmpty())
                .sorted(Comparator.comparingDouble(Node::x).thenComparingDouble(Node::y))
                .forEach(node -> crossings.add(new Crossing(
                        node,
                        ordinate(2 * crossings.size() + 1, node, new Point(1, 0)),
                        ordinate(2 * crossings.size() + 2, node, new Point(0, 1)),
                        Movement.deflection(crossings.size() + 1, node.name()))));
        grillage.girders().forEach(girder -> addSpans(girder, ratio.applyAsDouble(girder.ei())));
    }

    @Override
    public SystemKind kind() {
        return SystemKind.GRILLAGE;
    }

    @Override
    public List<Ordinate> ordinates() {
        return crossings.stream()
                .flatMap(crossing -> Stream.of(crossing.main(), crossing.across()))
                .toList();
    }

    @Override
    public List<Movement> movements() {
        return crossings.stream().map(Crossing::deflection).toList();
    }

    @Override
    public List<Span> spans() {
        return List.copyOf(spans);
    }

    @Override
    public List<Condition> conditions(Kink kink) {
        return crossings.stream()
                .flatMap(crossing -> Stream.of(
                        threeMoments(crossing, crossing.across(), kink),
                        equilibrium(crossing),
                        threeMoments(crossing, crossing.main(), kink)))
                .toList();
    }

    /** With hinges in the main girders, their pieces rest on the cross beams. */
    @Override
    public List<Ordinate> placesForHinges() {
        return Stream.concat(
                        crossings.stream().map(Crossing::main),
                        crossings.stream().map(Crossing::across))
                .toList();
    }

    @Override
    public double uniformLoad(String member) {
        double sum = 0;
        for (GrillageLoad load : grillage.loads()) {
            if (!(load instanceof GrillageLoad.Line line)
                    || line.to() - line.from() != grillage.girder(line.member()).length()
                    || line.atFrom() != line.atTo()) {
                throw new StructureException(MethodFaults.text("beta.loads"));
            }
            sum -= line.member().equals(member) ? line.atFrom() : 0;
        }
        return sum;
    }

    @Override
    public Optional<Quantity> asInfluence(Movement movement, Quantity.AtSection moment) {
        return crossings.stream()
                .filter(crossing -> crossing.deflection().id().equals(movement.id()))
                .map(crossing -> crossing.main().section())
                .<Quantity>map(section -> new Quantity.Influence(moment, section.member(), section.place()))
                .findFirst();
    }

    @Override
    public StructuralModel with(List<Redundant> redundants) {
        return grillage.withRedundants(redundants);
    }

    private Ordinate ordinate(int number, Node node, Point direction) {
        Girder girder = grillage.girders().stream()
                .filter(candidate -> candidate.direction().dot(direction) == 1
                        && !candidate.hasTorsion()
                        && candidate.nodes().indexOf(node) > 0
                        && !candidate.to().equals(node))
                .findFirst()
                .orElseThrow(() -> new StructureException(MethodFaults.text("beta.girders", node.name())));
        Place place = Place.at(girder.position(girder.nodes().indexOf(node)));
        return new Ordinate(number, node.name(), Quantity.atSection(girder.name(), Component.M, place));
    }

    private void addSpans(Girder girder, double ratio) {
        Function<Crossing, Unknown> ordinate = girder.direction().y() == 0 ? Crossing::main : Crossing::across;
        for (int i = 1; i < girder.nodes().size(); i++) {
            Node from = girder.nodes().get(i - 1);
            Node to = girder.nodes().get(i);
            spans.add(new Span(
                    girder.name(),
                    from,
                    to,
                    girder.position(i - 1),
                    ratio * (girder.position(i) - girder.position(i - 1)),
                    new Span.Ends(at(from, ordinate), at(to, ordinate)),
                    new Span.Ends(at(from, Crossing::deflection), at(to, Crossing::deflection))));
        }
    }

    /** Nothing bends or sinks at a support. */
    private LinearForm at(Node node, Function<Crossing, Unknown> unknown) {
        return crossings.stream()
                .filter(crossing -> crossing.node().equals(node))
                .map(crossing -> LinearForm.of(unknown.apply(crossing).id()))
                .findFirst()
                .orElse(LinearForm.ZERO);
    }

    /** The equation of a girder on supports that sink. */
    private Condition threeMoments(Crossing crossing, Ordinate ordinate, Kink kink) {
        LinearForm gap = kink.at(ordinate.section()).plus(6, bend(ordinate, Span::deflection));
        for (Span span : beside(ordinate)) {
            gap = gap.plus(1, span.to().equals(crossing.node()) ? span.integral(0, 6) : span.integral(6, 0));
        }
        return new Condition(
                Condition.Kind.THREE_MOMENTS, crossing.node().x(), ordinate.node(), List.of(ordinate.member()), gap);
    }

    /** The shear jumps in one girder by as much as it drops in the other. */
    private Condition equilibrium(Crossing crossing) {
        return new Condition(
                Condition.Kind.CROSSING,
                crossing.node().x(),
                crossing.node().name(),
                List.of(crossing.main().member(), crossing.across().member()),
                bend(crossing.main(), Span::line).plus(1, bend(crossing.across(), Span::line)));
    }

    /** The change of slope at a crossing, of something that is straight on both sides of it. */
    private LinearForm bend(Ordinate ordinate, Function<Span, Span.Ends> of) {
        List<Span> beside = beside(ordinate);
        return of.apply(beside.get(0))
                .rise()
                .times(-1 / beside.get(0).length())
                .plus(1 / beside.get(1).length(), of.apply(beside.get(1)).rise());
    }

    private List<Span> beside(Ordinate ordinate) {
        return spans(ordinate.member()).stream()
                .filter(span -> span.from().name().equals(ordinate.node())
                        || span.to().name().equals(ordinate.node()))
                .toList();
    }
}
