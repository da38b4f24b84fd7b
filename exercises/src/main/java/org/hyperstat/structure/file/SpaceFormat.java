package org.hyperstat.structure.file;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.hyperstat.document.Fields;
import org.hyperstat.document.Value;
import org.hyperstat.structure.StructureFaults;
import org.hyperstat.structure.Support;
import org.hyperstat.structure.space.Freedom;
import org.hyperstat.structure.space.SpaceBuilder;
import org.hyperstat.structure.space.SpaceMember;
import org.hyperstat.structure.space.SpaceStructure;
import org.hyperstat.structure.space.SpaceSupport;
import tools.jackson.databind.node.ObjectNode;

/** Reads and writes a file of {@code kind: space}. */
final class SpaceFormat {
    static final String KIND = "space";

    private static final List<Freedom> FREEDOMS = List.of(Freedom.values());

    private SpaceFormat() {}

    static SpaceStructure read(Source source) {
        Fields file = source.root().fields("title", "kind", "nodes", "members", "hinges", "supports", "ask");
        SpaceBuilder builder = SpaceStructure.builder().title(Source.title(file));
        file.required("nodes").entries().forEach((name, entry) -> {
            List<Double> at = source.coordinates(entry, "x", "y", "z");
            builder.node(name, at.get(0), at.get(1), at.get(2));
        });
        file.required("members").entries().forEach((name, entry) -> builder.member(member(name, entry, builder)));
        Source.distinct(file.items("hinges"))
                .forEach(hinge -> builder.hinge(Source.at(hinge, builder::node).name()));
        file.entries("supports").forEach((node, entry) -> builder.support(support(node, entry, source)));
        return builder.build();
    }

    static ObjectNode write(SpaceStructure structure) {
        Written file = Written.file(structure.title()).text("kind", KIND);
        structure
                .nodes()
                .forEach(node -> file.mapping("nodes")
                        .numbers(
                                node.name(),
                                node.at().x(),
                                node.at().y(),
                                node.at().z()));
        structure.members().forEach(member -> write(file.mapping("members").mapping(member.name()), member));
        file.texts("hinges", structure.hinges());
        structure.supports().forEach(support -> write(file.mapping("supports"), support));
        return file.json();
    }

    private static SpaceMember member(String name, Value entry, SpaceBuilder builder) {
        Fields member = entry.fields("from", "to", "type", "releaseStart", "releaseEnd");
        return new SpaceMember(
                name,
                Source.at(member.required("from"), builder::node),
                Source.at(member.required("to"), builder::node),
                Source.isBar(member),
                releases(member.items("releaseStart")),
                releases(member.items("releaseEnd")));
    }

    private static Set<Freedom> releases(List<Value> written) {
        String[] forces = FREEDOMS.stream().map(Freedom::sectionForce).toArray(String[]::new);
        Set<Freedom> released = EnumSet.noneOf(Freedom.class);
        written.forEach(force -> released.add(FREEDOMS.get(Arrays.asList(forces).indexOf(force.oneOf(forces)))));
        return released;
    }

    /** A spring counts like a rigid support. */
    private static SpaceSupport support(String node, Value entry, Source source) {
        if (entry.isScalar()) {
            return switch (entry.oneOfKind(StructureFaults.text("kind.support"), "fixed", "pin", "roller")) {
                case "fixed" -> SpaceSupport.fixed(node);
                case "pin" -> SpaceSupport.pin(node);
                default -> SpaceSupport.roller(node);
            };
        }
        Fields support = entry.fields(FREEDOMS.stream().map(Freedom::toString).toList());
        Set<Freedom> held = EnumSet.allOf(Freedom.class);
        held.removeIf(freedom -> source.restraint(support, freedom.toString()) == Support.FREE);
        return new SpaceSupport(node, held);
    }

    private static void write(Written out, SpaceMember member) {
        out.text("from", member.from().name()).text("to", member.to().name());
        if (member.isBar()) {
            out.text("type", "bar");
        }
        out.texts(
                        "releaseStart",
                        member.releaseStart().stream()
                                .sorted()
                                .map(Freedom::sectionForce)
                                .toList())
                .texts(
                        "releaseEnd",
                        member.releaseEnd().stream()
                                .sorted()
                                .map(Freedom::sectionForce)
                                .toList());
    }

    private static void write(Written supports, SpaceSupport support) {
        String node = support.node();
        if (support.equals(SpaceSupport.fixed(node))) {
            supports.text(node, "fixed");
        } else if (support.equals(SpaceSupport.pin(node))) {
            supports.text(node, "pin");
        } else if (support.equals(SpaceSupport.roller(node))) {
            supports.text(node, "roller");
        } else {
            Written out = supports.mapping(node);
            support.held().stream().sorted().forEach(freedom -> out.text(freedom.toString(), "fixed"));
        }
    }
}
