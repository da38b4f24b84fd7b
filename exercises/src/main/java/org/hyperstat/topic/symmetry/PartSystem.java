package org.hyperstat.topic.symmetry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureBuilder;
import org.hyperstat.topic.force.Misreading;
import org.hyperstat.topic.force.Scope;

/** What is left to solve for one part of the load: a half system, or with two axes the half of a half. */
final class PartSystem {
    private final List<HalfSystem> cuts;
    private final Scope scope;
    private final Map<Quantity.Local, Optional<Counterpart>> counterparts = new ConcurrentHashMap<>();
    private final List<Misreading> misreadings;

    private PartSystem(List<HalfSystem> cuts) {
        this.cuts = cuts;
        String mark = cuts.stream().map(cut -> cut.parity().mark).collect(Collectors.joining());
        scope = new Scope(mark + "_", mark, SymmetryTopic.WORDS.text("part." + mark));
        misreadings = misreadings(cuts.get(cuts.size() - 1));
    }

    /** The parts that carry any load. */
    static List<PartSystem> of(Structure structure, boolean twoAxes) {
        List<PartSystem> parts = new ArrayList<>();
        Mirror first = Mirror.vertical(structure).checked();
        for (Parity parity : Parity.values()) {
            HalfSystem half = new HalfSystem(first, parity);
            if (twoAxes) {
                Mirror second = Mirror.horizontal(structure).checked().on(half.structure());
                Stream.of(Parity.values())
                        .forEach(other -> parts.add(new PartSystem(List.of(half, new HalfSystem(second, other)))));
            } else {
                parts.add(new PartSystem(List.of(half)));
            }
        }
        return parts.stream()
                .filter(part -> !part.structure().loads().isEmpty())
                .toList();
    }

    Structure structure() {
        return cuts.get(cuts.size() - 1).structure();
    }

    /** s or a for each axis, the vertical one first. */
    String mark() {
        return scope.mark();
    }

    boolean isAntimetric() {
        return cuts.get(0).parity() == Parity.ANTIMETRIC;
    }

    Scope scope() {
        return scope;
    }

    Optional<Counterpart> counterpart(Quantity.Local force) {
        return counterparts.computeIfAbsent(force, this::findCounterpart);
    }

    private Optional<Counterpart> findCounterpart(Quantity.Local force) {
        Optional<Counterpart> found = Optional.of(new Counterpart(force, 1));
        for (HalfSystem cut : cuts) {
            found = found.flatMap(so -> cut.counterpart(so.force()).map(further -> further.times(so.factor())));
        }
        return found;
    }

    /** The part systems that students set up by mistake. */
    List<Misreading> misreadings() {
        return misreadings;
    }

    private static List<Misreading> misreadings(HalfSystem last) {
        List<Misreading> misreadings = new ArrayList<>();
        misreadings.add(new Misreading(
                SymmetryTopic.LOAD_NOT_HALVED,
                SymmetryTopic.hint(SymmetryTopic.LOAD_NOT_HALVED),
                system -> system.withLoads(
                        system.loads().stream().map(load -> load.times(2)).toList())));
        List<Member> posts = last.bendingPosts();
        if (!posts.isEmpty()) {
            misreadings.add(new Misreading(
                    SymmetryTopic.POST_NOT_HALVED, SymmetryTopic.hint(SymmetryTopic.POST_NOT_HALVED), system -> {
                        StructureBuilder stiffer = system.toBuilder();
                        posts.forEach(post -> stiffer.change(
                                post.name(),
                                halved -> halved.withSection(halved.section().times(2))));
                        return stiffer.build();
                    }));
        }
        return misreadings;
    }
}
