package org.hyperstat.structure.file;

import java.util.List;
import org.hyperstat.document.Fields;
import org.hyperstat.document.Value;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.structure.Axis;
import org.hyperstat.structure.Bounds;
import org.hyperstat.structure.Haunch;
import org.hyperstat.structure.LiveLoad;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Section;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureBuilder;
import org.hyperstat.structure.StructureFaults;
import org.hyperstat.structure.Support;
import org.jspecify.annotations.Nullable;

/** Reads a plane structure. It checks the form of the file; the structure checks what the file says. */
final class PlaneReader {
    private static final List<String> FILE_KEYS =
            List.of("title", "kind", "nodes", "members", "hinges", "supports", "loads", "live", "redundants", "ask");
    private static final List<String> MEMBER_KEYS = List.of(
            "from",
            "to",
            "type",
            "EI",
            "EA",
            "GAs",
            "releaseStart",
            "releaseEnd",
            "haunchStart",
            "haunchEnd",
            "arc",
            "parabola");

    private final Source source;
    private final Fields file;
    private final StructureBuilder builder = Structure.builder();

    PlaneReader(Source source) {
        this.source = source;
        file = source.root().fields(FILE_KEYS);
    }

    Structure structure() {
        builder.title(Source.title(file));
        Bounds.memberCount(file.required("members").entries().size(), Structure.MAX_MEMBERS);
        file.required("nodes").entries().forEach(this::node);
        file.entries("members").forEach((name, entry) -> builder.member(member(name, entry.fields(MEMBER_KEYS))));
        for (Value hinge : Source.distinct(file.items("hinges"))) {
            builder.hinge(Source.at(hinge, builder::node).name());
        }
        file.entries("supports").forEach((node, entry) -> builder.support(support(node, entry)));
        source.loads(file, new PlaneLoadReader(source, builder)::loads, builder::load);
        file.optional("live").filter(live -> !live.isNothing()).ifPresent(live -> builder.live(live(live)));
        Structure structure = builder.build();
        checkBarsWithoutBendingStiffness(structure);
        List<Redundant> redundants = Source.redundants(file, structure::redundant);
        return redundants.isEmpty() ? structure : structure.withRedundants(redundants);
    }

    private void node(String name, Value entry) {
        List<Double> at = source.coordinates(entry, "x", "y");
        builder.node(name, at.get(0), at.get(1));
    }

    private Member member(String name, Fields member) {
        boolean bar = Source.isBar(member);
        Axis axis = axis(member);
        double ei = bar && axis.isStraight() ? stiffness(member, "EI") : source.stiffness(member.required("EI"));
        return new Member(
                name,
                Source.at(member.required("from"), builder::node),
                Source.at(member.required("to"), builder::node),
                bar ? Member.Type.BAR : Member.Type.BEAM,
                new Section(ei, stiffness(member, "EA"), stiffness(member, "GAs")),
                Source.releases(member.items("releaseStart"), "N", "V", "M"),
                Source.releases(member.items("releaseEnd"), "N", "V", "M"),
                haunch(member, "haunchStart"),
                haunch(member, "haunchEnd"),
                axis);
    }

    private double stiffness(Fields member, String key) {
        return member.optional(key).map(source::stiffness).orElse(Section.RIGID);
    }

    private @Nullable Haunch haunch(Fields member, String key) {
        if (!member.has(key)) {
            return null;
        }
        Fields haunch = member.required(key).fields("length", "ratio", "shape", "exponent");
        haunch.notBoth("shape", "exponent");
        double length = source.number(haunch, "length");
        double ratio = source.stiffness(haunch.required("ratio"));
        if (haunch.has("exponent")) {
            return new Haunch.PowerLaw(length, ratio, source.number(haunch, "exponent"));
        }
        boolean parabolic = haunch.optional("shape")
                .filter(shape -> shape.oneOf("straight", "parabolic").equals("parabolic"))
                .isPresent();
        return new Haunch.Deepening(length, ratio, parabolic);
    }

    private Axis axis(Fields member) {
        member.notBoth("arc", "parabola");
        return member.has("arc")
                ? Axis.arc(source.number(member, "arc"))
                : Axis.parabola(source.number(member, "parabola", 0));
    }

    private Support support(String node, Value entry) {
        if (entry.isScalar()) {
            return switch (entry.oneOfKind(StructureFaults.text("kind.support"), "fixed", "pin", "roller")) {
                case "fixed" -> Support.fixed(node);
                case "pin" -> Support.pin(node);
                default -> Support.roller(node);
            };
        }
        Fields support = entry.fields("ux", "uy", "r", "angle");
        return new Support(
                node,
                source.restraint(support, "ux"),
                source.restraint(support, "uy"),
                source.restraint(support, "r"),
                source.number(support, "angle", 0));
    }

    private LiveLoad live(Value entry) {
        Fields live = entry.fields("members", "qy", "axles");
        Source.needsOneOf(live, "qy", "axles");
        List<String> members = Source.distinct(live.required("members").oneOrMore()).stream()
                .map(member -> member.text().strip())
                .toList();
        List<LiveLoad.Axle> axles = live.items("axles").stream()
                .map(axle -> axle.fields("offset", "Fy"))
                .map(axle -> new LiveLoad.Axle(source.number(axle, "offset"), source.number(axle, "Fy")))
                .toList();
        return new LiveLoad(members, source.number(live, "qy", 0), axles);
    }

    /** The model holds a missing EI as rigid, so only the file can tell that it was forgotten. */
    private void checkBarsWithoutBendingStiffness(Structure structure) {
        for (int i = 0; i < structure.loads().size(); i++) {
            if (structure.loads().get(i) instanceof Load.OnMember load
                    && file.required("members")
                            .nearest(List.of(load.member()))
                            .child("EI")
                            .isEmpty()
                    && LoadAcross.bends(load, structure.member(load.member()))) {
                throw Bounds.ofLoad(i).fault(StructureFaults.text("load.acrossBar", load.member()));
            }
        }
    }
}
