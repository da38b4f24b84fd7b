package org.hyperstat.structure.file;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.document.Fields;
import org.hyperstat.document.Value;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.StructureBuilder;
import org.hyperstat.structure.StructureFaults;

/** Reads one entry of a plane structure's {@code loads}. Its keys tell what kind of load it is. */
final class PlaneLoadReader {
    private static final List<String> KEYS = List.of(
            "node",
            "member",
            "support",
            "at",
            "Fx",
            "Fy",
            "M",
            "qx",
            "qy",
            "qn",
            "from",
            "to",
            "projected",
            "alpha",
            "T",
            "dT",
            "depth",
            "misfit",
            "ux",
            "uy",
            "r");

    private final Source source;
    private final StructureBuilder builder;

    PlaneLoadReader(Source source, StructureBuilder builder) {
        this.source = source;
        this.builder = builder;
    }

    static String key(Load.Direction direction) {
        return switch (direction) {
            case X -> "qx";
            case Y -> "qy";
            case NORMAL -> "qn";
        };
    }

    List<Load> loads(Value entry) {
        Fields any = entry.fields(KEYS);
        Source.needsOneOf(any, "node", "member", "support");
        if (any.has("node")) {
            return List.of(atNode(any.only(StructureFaults.text("of.nodeLoad"), "node", "Fx", "Fy", "M")));
        }
        if (any.has("support")) {
            return List.of(movement(any.only(StructureFaults.text("of.movement"), "support", "ux", "uy", "r")));
        }
        Member member = Source.at(any.required("member"), builder::member);
        if (any.hasAny("qx", "qy", "qn")) {
            return lines(
                    member,
                    any.only(
                            StructureFaults.text("of.lineLoad"),
                            "member",
                            "qx",
                            "qy",
                            "qn",
                            "from",
                            "to",
                            "projected"));
        }
        if (any.hasAny("alpha", "T", "dT", "depth")) {
            return List.of(temperature(
                    member, any.only(StructureFaults.text("of.temperature"), "member", "alpha", "T", "dT", "depth")));
        }
        if (any.has("misfit")) {
            Fields misfit = any.only(StructureFaults.text("of.misfit"), "member", "misfit");
            return List.of(new Load.Misfit(member.name(), source.number(misfit, "misfit")));
        }
        Source.needsOneOf(any, "Fx", "Fy", "M", "qx", "qy", "qn", "T", "dT", "misfit");
        return List.of(
                concentrated(member, any.only(StructureFaults.text("of.pointLoad"), "member", "at", "Fx", "Fy", "M")));
    }

    private Load atNode(Fields load) {
        Source.needsOneOf(load, "Fx", "Fy", "M");
        return new Load.AtNode(
                load.required("node").text().strip(), part(load, "Fx"), part(load, "Fy"), part(load, "M"));
    }

    private Load movement(Fields load) {
        Source.needsOneOf(load, "ux", "uy", "r");
        return new Load.SupportMovement(
                load.required("support").text().strip(), part(load, "ux"), part(load, "uy"), part(load, "r"));
    }

    private Load concentrated(Member member, Fields load) {
        return new Load.Concentrated(
                member.name(), source.number(load, "at"), part(load, "Fx"), part(load, "Fy"), part(load, "M"));
    }

    private List<Load> lines(Member member, Fields load) {
        double from = part(load, "from");
        double to = source.number(load, "to", member.length());
        boolean projected = load.optional("projected").map(Value::truth).orElse(false);
        List<Load> lines = new ArrayList<>();
        for (Load.Direction direction : Load.Direction.values()) {
            load.optional(key(direction))
                    .map(source::intensity)
                    .ifPresent(q -> lines.add(
                            new Load.Line(member.name(), direction, from, to, q.atFrom(), q.atTo(), projected)));
        }
        return lines;
    }

    private Load temperature(Member member, Fields load) {
        Source.needsOneOf(load, "T", "dT");
        double difference = part(load, "dT");
        double depth = difference == 0 ? part(load, "depth") : source.number(load, "depth");
        return new Load.Temperature(member.name(), source.number(load, "alpha"), part(load, "T"), difference, depth);
    }

    private double part(Fields load, String key) {
        return source.number(load, key, 0);
    }
}
