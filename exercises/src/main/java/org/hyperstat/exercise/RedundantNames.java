package org.hyperstat.exercise;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.Support;

/** Finds the redundant that a student means: written as in a file or as the drawing names it, in any letter case. */
final class RedundantNames {
    private static final Pattern DECORATION = Pattern.compile("[_{}().]");
    private static final Pattern AS_IN_A_FILE = Pattern.compile("([^.]+)\\.([NVMnvm])(@.+)?");

    private final Structure structure;
    private final Map<String, Set<Quantity.Local>> byName = new HashMap<>();

    RedundantNames(Structure structure) {
        this.structure = structure;
        structure.supports().forEach(this::addReactions);
        structure.members().forEach(this::addEndForces);
        structure.nodes().forEach(node -> addJointMoment(node.name()));
    }

    /** Whether a structure file could name a redundant like that. */
    static Optional<Redundant> asInAFile(Structure structure, String written) {
        try {
            return Optional.of(structure.redundant(written));
        } catch (StructureException unknown) {
            return Optional.empty();
        }
    }

    /** Empty if the name fits none, or several. */
    Optional<Redundant> find(String written) {
        boolean reversed = written.matches("[\\p{Pd}−].*");
        String name = reversed || written.startsWith("+") ? written.substring(1) : written;
        Set<Quantity.Local> named = byName.getOrDefault(plain(name), Set.of());
        return (named.size() == 1 ? named.stream().findFirst() : inOtherCase(name))
                .map(force -> new Redundant(force, reversed));
    }

    private Optional<Quantity.Local> inOtherCase(String name) {
        Matcher parts = AS_IN_A_FILE.matcher(name);
        List<Member> members = structure.members().stream()
                .filter(member -> parts.matches() && member.name().equalsIgnoreCase(parts.group(1)))
                .toList();
        if (members.size() != 1) {
            return Optional.empty();
        }
        String place = Objects.requireNonNullElse(parts.group(3), "@start").toLowerCase(Locale.ROOT);
        return asInAFile(structure, members.get(0).name() + "." + parts.group(2).toUpperCase(Locale.ROOT) + place)
                .map(Redundant::released);
    }

    private void addReactions(Support support) {
        String node = support.node();
        add(Quantity.atNode(node, Component.FX), node + "x", node + "Fx", node + "h", "H" + node);
        add(Quantity.atNode(node, Component.FY), node + "y", node + "Fy", node + "v");
        if (support.r() != Support.FREE) {
            add(Quantity.atNode(node, Component.M), "M" + node, node + "M");
        }
    }

    private void addEndForces(Member member) {
        if (member.isBar()) {
            add(Quantity.atSection(member.name(), Component.N, Place.START), "N" + member.name(), member.name());
            return;
        }
        for (Component force : List.of(Component.N, Component.V, Component.M)) {
            add(
                    Quantity.atSection(member.name(), force, Place.START),
                    force + member.name() + member.from().name());
            add(
                    Quantity.atSection(member.name(), force, Place.END),
                    force + member.name() + member.to().name());
        }
    }

    /** Where one beam ends and the next begins, both have the same moment, so the node's name says enough. */
    private void addJointMoment(String node) {
        List<Member> beams = structure.membersAt(node).stream()
                .filter(member -> !member.isBar())
                .toList();
        List<Member> ending =
                beams.stream().filter(beam -> beam.to().name().equals(node)).toList();
        if (beams.size() == 2 && ending.size() == 1 && !byName.containsKey(plain("M" + node))) {
            add(Quantity.atSection(ending.get(0).name(), Component.M, Place.END), "M" + node);
        }
    }

    private void add(Quantity.Local force, String... names) {
        for (String name : names) {
            byName.computeIfAbsent(plain(name), first -> new HashSet<>()).add(force);
        }
    }

    private static String plain(String name) {
        return DECORATION
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
