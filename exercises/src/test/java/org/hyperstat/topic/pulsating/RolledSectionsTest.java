package org.hyperstat.topic.pulsating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** Holds the tabled values against the closed forms of an I section with four fillets. */
class RolledSectionsTest {
    /** The nominal height, width, web, flange and fillet radius in mm. */
    private static final Map<String, Shape> SHAPES = Map.ofEntries(
            Map.entry("IPE 120", new Shape(120, 64, 4.4, 6.3, 7)),
            Map.entry("IPE 140", new Shape(140, 73, 4.7, 6.9, 7)),
            Map.entry("IPE 160", new Shape(160, 82, 5, 7.4, 9)),
            Map.entry("IPE 180", new Shape(180, 91, 5.3, 8, 9)),
            Map.entry("IPE 200", new Shape(200, 100, 5.6, 8.5, 12)),
            Map.entry("HEA 100", new Shape(96, 100, 5, 8, 12)),
            Map.entry("HEA 120", new Shape(114, 120, 5, 8, 12)),
            Map.entry("HEA 140", new Shape(133, 140, 5.5, 8.5, 12)),
            Map.entry("HEA 160", new Shape(152, 160, 6, 9, 15)),
            Map.entry("HEB 100", new Shape(100, 100, 6, 10, 12)),
            Map.entry("HEB 120", new Shape(120, 120, 6.5, 11, 12)),
            Map.entry("HEB 140", new Shape(140, 140, 7, 12, 12)),
            Map.entry("HEB 160", new Shape(160, 160, 8, 13, 15)));

    private record Shape(double height, double width, double web, double flange, double radius) {
        double area() {
            return 2 * width * flange + inside() * web + 4 * fillet();
        }

        double strongInertia() {
            return (width * Math.pow(height, 3) - (width - web) * Math.pow(inside(), 3)) / 12
                    + fillets(inside() / 2 - filletCentroid());
        }

        double weakInertia() {
            return (2 * flange * Math.pow(width, 3) + inside() * Math.pow(web, 3)) / 12
                    + fillets(web / 2 + filletCentroid());
        }

        private double inside() {
            return height - 2 * flange;
        }

        /** A square less a quarter circle. */
        private double fillet() {
            return (1 - Math.PI / 4) * radius * radius;
        }

        /** From its straight sides. */
        private double filletCentroid() {
            return radius * (10 - 3 * Math.PI) / (12 - 3 * Math.PI);
        }

        private double fillets(double leverArm) {
            double aboutItsSide = (1 - 5 * Math.PI / 16) * Math.pow(radius, 4);
            return 4 * (aboutItsSide + fillet() * (leverArm * leverArm - filletCentroid() * filletCentroid()));
        }
    }

    @Test
    void everyValueIsThatOfTheNominalDimensionsToThreeFigures() {
        assertThat(Bars.ROLLED).hasSameSizeAs(SHAPES.keySet()).allSatisfy(section -> {
            Shape shape = Objects.requireNonNull(SHAPES.get(section.name()));
            assertTabled(section.area(), shape.area() / 1e2);
            assertTabled(section.strongInertia(), shape.strongInertia() / 1e4);
            assertTabled(section.strongModulus(), 2 * shape.strongInertia() / shape.height() / 1e3);
            assertTabled(section.weakInertia(), shape.weakInertia() / 1e4);
            assertTabled(section.weakModulus(), 2 * shape.weakInertia() / shape.width() / 1e3);
        });
    }

    /** Half a unit of the third figure, and a hair more for the HEB 160, whose W of 311.5001 is tabled as 311. */
    private static void assertTabled(double tabled, double exact) {
        assertThat(tabled).isCloseTo(exact, within(0.501 * Math.pow(10, Math.floor(Math.log10(exact)) - 2)));
    }
}
