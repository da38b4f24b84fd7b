package org.hyperstat.solver.grillage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.hyperstat.quantity.Component;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Section;
import org.hyperstat.structure.Support;
import org.hyperstat.structure.grillage.Bearing;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.structure.grillage.GrillageBuilder;
import org.hyperstat.structure.grillage.GrillageLoad;

/** Skew grids with every feature of the format, in metres times a unit of length. Some are mechanisms. */
final class RandomGrillages {
    private final Random random;
    private final double unit;
    private final GrillageBuilder builder = Grillage.builder();

    private RandomGrillages(long seed, double unit) {
        random = new Random(new Random(seed).nextLong());
        this.unit = unit;
    }

    static Grillage of(long seed, double unit) {
        return new RandomGrillages(seed, unit).grid();
    }

    private Grillage grid() {
        int columns = 2 + random.nextInt(3);
        int rows = 2 + random.nextInt(3);
        Point along = new Point(random.nextDouble(2, 5), random.nextInt(2) * random.nextDouble(-1, 1)).times(unit);
        Point across = new Point(random.nextInt(2) * random.nextDouble(-1, 1), random.nextDouble(2, 5)).times(unit);
        List<List<Node>> lines = new ArrayList<>();
        for (int i = 0; i < columns + rows; i++) {
            lines.add(new ArrayList<>());
        }
        for (int i = 0; i < columns; i++) {
            for (int k = 0; k < rows; k++) {
                Point at = along.times(i + 0.1 * i * i).plus(across.times(k));
                String name = "n" + i + k;
                Node node = builder.node(name, at.x(), at.y()).node(name);
                lines.get(i).add(node);
                lines.get(columns + k).add(0, node);
                furnish(name);
            }
        }
        for (int i = 0; i < lines.size(); i++) {
            girder("g" + i, lines.get(i));
        }
        return builder.build();
    }

    private void furnish(String node) {
        builder.load(new GrillageLoad.AtNode(node, random.nextDouble(-9, 9), 0, 0));
        if (random.nextInt(5) < 3) {
            Bearing bearing = new Bearing(
                    node,
                    random.nextBoolean() ? Support.FIXED : random.nextDouble(100, 1e4) / unit,
                    rotationalRestraint(),
                    rotationalRestraint(),
                    random.nextInt(3) * 35);
            double turned = bearing.rx() == Support.FREE ? 0 : 1e-3;
            builder.support(bearing)
                    .load(new GrillageLoad.SupportMovement(node, random.nextDouble(-0.01, 0.01) * unit, turned, 0));
            if (bearing.ry() != Support.FREE) {
                Point couple = bearing.xAxis().left().times(5 * unit);
                builder.load(new GrillageLoad.AtNode(node, 0, couple.x(), couple.y()));
            }
        }
    }

    private double rotationalRestraint() {
        return List.of(Support.FREE, Support.FREE, Support.FREE, Support.FIXED, 3000 * unit)
                .get(random.nextInt(5));
    }

    private void girder(String name, List<Node> nodes) {
        double ei = name.equals("g0") && nodes.size() == 2 && random.nextInt(4) == 0 ? Section.RIGID : stiffness();
        Girder girder = new Girder(
                name, nodes, ei, random.nextBoolean() ? stiffness() : Girder.TORSION_FREE, releases(), releases());
        double length = girder.length();
        double at = random.nextBoolean() ? random.nextDouble() * length : girder.position(random.nextInt(nodes.size()));
        Point couple = girder.bendingAxis()
                .times(random.nextDouble(-9, 9))
                .plus(girder.direction().times(girder.hasTorsion() ? 4 : 0))
                .times(unit);
        builder.girder(girder)
                .load(new GrillageLoad.Concentrated(name, at, random.nextDouble(-20, 20), couple.x(), couple.y()))
                .load(new GrillageLoad.Line(
                        name,
                        random.nextDouble(0.4) * length,
                        random.nextDouble(0.5, 1) * length,
                        -3 / unit,
                        random.nextDouble(-9, 9) / unit))
                .load(new GrillageLoad.Temperature(name, 1e-5, random.nextInt(-20, 20), 0.5 * unit));
    }

    private double stiffness() {
        return Math.pow(10, random.nextDouble(3, 5)) * unit * unit;
    }

    private Set<Component> releases() {
        int draw = random.nextInt(10);
        return draw > 2
                ? Set.of()
                : List.of(Set.of(Component.M), Set.of(Component.T), Set.of(Component.M, Component.T))
                        .get(draw);
    }
}
