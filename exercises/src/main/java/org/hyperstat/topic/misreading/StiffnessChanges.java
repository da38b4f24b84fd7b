package org.hyperstat.topic.misreading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Section;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureBuilder;
import org.hyperstat.structure.Support;
import org.hyperstat.text.Text;
import org.hyperstat.topic.statics.Reference;

/** The ways to misread one stiffness of a plane structure. The factor is that on the flexibility. */
record StiffnessChanges(Structure structure) {

    List<Change<Structure>> all() {
        List<Change<Structure>> changes = new ArrayList<>();
        Groups groups = new Groups(structure.nodes());
        List<Support> sprung = structure.supports().stream()
                .filter(support -> !softer(support, 2).equals(support))
                .toList();
        groups.of(
                        sprung,
                        StiffnessChanges::spring,
                        support -> structure.node(support.node()).at())
                .forEach(group -> changes.add(ofSprings(group)));

        List<Member> elastic = structure.members().stream()
                .filter(member -> !member.section().times(2).equals(member.section()))
                .toList();
        List<List<Member>> alike = new ArrayList<>(
                groups.of(elastic, Member::section, member -> Groups.between(member.from(), member.to())));
        if (!elastic.isEmpty() && !alike.contains(elastic)) {
            alike.add(0, elastic);
        }
        alike.forEach(group -> changes.addAll(ofMembers(group)));
        return changes;
    }

    /** A beam that also stretches or shears has a label for each stiffness. */
    private List<Change<Structure>> ofMembers(List<Member> group) {
        Section first = group.get(0).section();
        Reference reference = Reference.of(structure);
        double leading = Double.isFinite(first.ei()) ? first.ei() : first.ea();
        boolean asMultiple = reference.axial() != Double.isFinite(first.ei());
        List<Change<Structure>> changes = new ArrayList<>();
        if (!Double.isFinite(first.ei()) || first.equals(Section.bending(first.ei()))) {
            changes.add(ofMembers(
                    group, asMultiple ? leading / reference.stiffness() : leading, f -> new Section(f, f, f)));
            return changes;
        }
        changes.add(ofMembers(group, leading / reference.stiffness(), f -> new Section(f, f, f)));
        changes.add(ofMembers(group, leading / reference.stiffness(), f -> new Section(f, 1, 1)));
        if (Double.isFinite(first.ea())) {
            changes.add(ofMembers(group, first.ea(), f -> new Section(1, f, 1)));
        }
        if (Double.isFinite(first.gas())) {
            changes.add(ofMembers(group, first.gas(), f -> new Section(1, 1, f)));
        }
        return changes;
    }

    /** @param divisors what each stiffness of a section is divided by */
    private Change<Structure> ofMembers(List<Member> group, double given, DoubleFunction<Section> divisors) {
        Text subject = Misreadings.listed(group.stream().map(Member::name));
        return Change.ofReciprocal("stiffness", subject, given, factor -> {
            Section by = divisors.apply(factor);
            StructureBuilder builder = structure.toBuilder();
            for (Member member : group) {
                Section old = member.section();
                Section read = new Section(old.ei() / by.ei(), old.ea() / by.ea(), old.gas() / by.gas());
                builder.change(member.name(), same -> same.withSection(read));
            }
            return builder.build();
        });
    }

    private Change<Structure> ofSprings(List<Support> group) {
        Text subject = Misreadings.listed(group.stream().map(Support::node));
        return Change.ofReciprocal("spring", subject, spring(group.get(0)), factor -> {
            StructureBuilder builder = structure.toBuilder();
            group.forEach(support -> builder.support(softer(support, factor)));
            return builder.build();
        });
    }

    private static double spring(Support support) {
        return DoubleStream.of(support.ux(), support.uy(), support.r())
                .filter(stiffness -> stiffness > 0 && Double.isFinite(stiffness))
                .findFirst()
                .orElseThrow();
    }

    private static Support softer(Support support, double factor) {
        return new Support(
                support.node(), support.ux() / factor, support.uy() / factor, support.r() / factor, support.angle());
    }
}
