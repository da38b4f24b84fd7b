package org.hyperstat.structure.file;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.hyperstat.document.Fields;
import org.hyperstat.document.Value;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.StructureFaults;
import org.hyperstat.structure.grillage.Bearing;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.structure.grillage.GrillageBuilder;
import org.hyperstat.structure.grillage.GrillageLoad;
import tools.jackson.databind.node.ObjectNode;

/** Reads and writes a file of {@code kind: grillage}. */
final class GrillageFormat {
    static final String KIND = "grillage";

    private static final List<String> LOAD_KEYS = List.of(
            "node", "member", "support", "at", "Fz", "Mx", "My", "qz", "from", "to", "alpha", "dT", "depth", "uz", "rx",
            "ry");

    private final Source source;
    private final GrillageBuilder builder = Grillage.builder();

    private GrillageFormat(Source source) {
        this.source = source;
    }

    static Grillage read(Source source) {
        source.root().child("live").ifPresent(live -> {
            throw live.fault(StructureFaults.text("grillage.live"));
        });
        return new GrillageFormat(source)
                .grillage(source.root()
                        .fields("title", "kind", "nodes", "members", "supports", "loads", "redundants", "ask"));
    }

    static ObjectNode write(Grillage grillage) {
        Written file = Written.file(grillage.title()).text("kind", KIND);
        grillage.nodes().forEach(node -> file.mapping("nodes").numbers(node.name(), node.x(), node.y()));
        grillage.girders().forEach(girder -> write(file.mapping("members").mapping(girder.name()), girder));
        grillage.supports().forEach(bearing -> write(file.mapping("supports"), bearing));
        grillage.loads().forEach(load -> write(file.item("loads"), load, grillage));
        return file.texts("redundants", grillage.redundants()).json();
    }

    private Grillage grillage(Fields file) {
        builder.title(Source.title(file));
        file.required("nodes").entries().forEach((name, entry) -> {
            List<Double> at = source.coordinates(entry, "x", "y");
            builder.node(name, at.get(0), at.get(1));
        });
        file.required("members").entries().forEach((name, entry) -> builder.girder(girder(name, entry)));
        file.entries("supports").forEach((node, entry) -> builder.support(bearing(node, entry)));
        source.loads(file, entry -> List.of(load(entry.fields(LOAD_KEYS))), builder::load);
        Grillage grillage = builder.build();
        List<Redundant> redundants = Source.redundants(file, grillage::redundant);
        return redundants.isEmpty() ? grillage : grillage.withRedundants(redundants);
    }

    private Girder girder(String name, Value entry) {
        Fields member = entry.fields("from", "via", "to", "EI", "GJ", "releaseStart", "releaseEnd");
        List<Node> nodes = new ArrayList<>();
        nodes.add(Source.at(member.required("from"), builder::node));
        member.items("via").forEach(node -> nodes.add(Source.at(node, builder::node)));
        nodes.add(Source.at(member.required("to"), builder::node));
        return new Girder(
                name,
                nodes,
                source.stiffness(member.required("EI")),
                member.optional("GJ").map(source::stiffness).orElse(Girder.TORSION_FREE),
                Source.releases(member.items("releaseStart"), "M", "T"),
                Source.releases(member.items("releaseEnd"), "M", "T"));
    }

    private Bearing bearing(String node, Value entry) {
        if (entry.isScalar()) {
            return entry.oneOfKind(StructureFaults.text("kind.support"), "fixed", "pin")
                            .equals("fixed")
                    ? Bearing.fixed(node)
                    : Bearing.pin(node);
        }
        Fields support = entry.fields("uz", "rx", "ry", "angle");
        return new Bearing(
                node,
                source.restraint(support, "uz"),
                source.restraint(support, "rx"),
                source.restraint(support, "ry"),
                part(support, "angle"));
    }

    private GrillageLoad load(Fields load) {
        Source.needsOneOf(load, "node", "member", "support");
        if (load.has("node")) {
            Source.needsOneOf(
                    load.only(StructureFaults.text("of.nodeLoad"), "node", "Fz", "Mx", "My"), "Fz", "Mx", "My");
            String node = Source.at(load.required("node"), builder::node).name();
            return new GrillageLoad.AtNode(node, part(load, "Fz"), part(load, "Mx"), part(load, "My"));
        }
        if (load.has("support")) {
            Source.needsOneOf(
                    load.only(StructureFaults.text("of.movement"), "support", "uz", "rx", "ry"), "uz", "rx", "ry");
            String node = Source.at(load.required("support"), builder::node).name();
            return new GrillageLoad.SupportMovement(node, part(load, "uz"), part(load, "rx"), part(load, "ry"));
        }
        return girderLoad(Source.at(load.required("member"), builder::girder), load);
    }

    private GrillageLoad girderLoad(Girder girder, Fields any) {
        Source.needsOneOf(any, "Fz", "Mx", "My", "qz", "dT");
        if (any.has("qz")) {
            Fields load = any.only(StructureFaults.text("of.lineLoad"), "member", "qz", "from", "to");
            Source.Intensity q = source.intensity(load.required("qz"));
            double to = source.number(load, "to", girder.length());
            return new GrillageLoad.Line(girder.name(), part(load, "from"), to, q.atFrom(), q.atTo());
        }
        if (any.has("dT")) {
            Fields load = any.only(StructureFaults.text("of.temperature"), "member", "alpha", "dT", "depth");
            return new GrillageLoad.Temperature(
                    girder.name(), source.number(load, "alpha"), part(load, "dT"), source.number(load, "depth"));
        }
        Fields load = any.only(StructureFaults.text("of.pointLoad"), "member", "at", "Fz", "Mx", "My");
        return new GrillageLoad.Concentrated(
                girder.name(), source.number(load, "at"), part(load, "Fz"), part(load, "Mx"), part(load, "My"));
    }

    private double part(Fields fields, String key) {
        return source.number(fields, key, 0);
    }

    private static void write(Written out, Girder girder) {
        List<String> nodes = girder.nodes().stream().map(Node::name).toList();
        out.text("from", girder.from().name())
                .texts("via", nodes.subList(1, nodes.size() - 1))
                .text("to", girder.to().name())
                .stiffness("EI", girder.ei());
        if (girder.hasTorsion()) {
            out.stiffness("GJ", girder.gj());
        }
        out.texts("releaseStart", new TreeSet<>(girder.releaseStart()))
                .texts("releaseEnd", new TreeSet<>(girder.releaseEnd()));
    }

    private static void write(Written supports, Bearing bearing) {
        String node = bearing.node();
        if (bearing.equals(Bearing.fixed(node))) {
            supports.text(node, "fixed");
        } else if (bearing.equals(Bearing.pin(node))) {
            supports.text(node, "pin");
        } else {
            supports.mapping(node)
                    .restraint("uz", bearing.uz())
                    .restraint("rx", bearing.rx())
                    .restraint("ry", bearing.ry())
                    .unlessZero("angle", bearing.angle());
        }
    }

    private static void write(Written out, GrillageLoad load, Grillage grillage) {
        if (load instanceof GrillageLoad.AtNode atNode) {
            writeForces(out.text("node", atNode.node()), atNode.fz(), atNode.mx(), atNode.my());
        } else if (load instanceof GrillageLoad.Concentrated point) {
            writeForces(
                    out.text("member", point.member()).number("at", point.at()), point.fz(), point.mx(), point.my());
        } else if (load instanceof GrillageLoad.Line line) {
            Source.Intensity q = new Source.Intensity(line.atFrom(), line.atTo());
            out.text("member", line.member())
                    .line(
                            "qz",
                            q,
                            line.from(),
                            line.to(),
                            grillage.girder(line.member()).length());
        } else if (load instanceof GrillageLoad.Temperature temperature) {
            out.text("member", temperature.member())
                    .number("alpha", temperature.alpha())
                    .number("dT", temperature.difference())
                    .number("depth", temperature.depth());
        } else if (load instanceof GrillageLoad.SupportMovement movement) {
            out.text("support", movement.node())
                    .unlessZero("uz", movement.uz())
                    .unlessZero("rx", movement.rx())
                    .unlessZero("ry", movement.ry())
                    .zeroUnlessAny("uz", "rx", "ry");
        }
    }

    private static void writeForces(Written out, double fz, double mx, double my) {
        out.unlessZero("Fz", fz).unlessZero("Mx", mx).unlessZero("My", my).zeroUnlessAny("Fz", "Mx", "My");
    }
}
