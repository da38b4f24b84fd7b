package org.hyperstat.topic.statics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.hyperstat.drawing.SystemDrawing;
import org.hyperstat.exercise.Unit;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Section;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;

/** What an exercise tells about its structure beyond geometry and loads: stiffnesses, and what to neglect. */
public record Givens(Structure structure, Reference reference) {
    private static final Wording WORDS = Symbols.WORDS;

    /** The system with its loads, and with stiffnesses where they differ. */
    public SystemDrawing drawing() {
        Map<String, Text> labels = new LinkedHashMap<>();
        if (!isUniform()) {
            for (Member member : structure.members()) {
                double stiffness = leadingStiffness(member);
                // In a truss the common bars go unlabelled, or the labels would hide the bars.
                if (isLed(member)
                        && Double.isFinite(stiffness)
                        && !(reference.axial() && stiffness == reference.stiffness())) {
                    labels.put(member.name(), reference.multiple(stiffness));
                }
            }
        }
        SystemDrawing drawing = SystemDrawing.of(structure).memberLabels(labels);
        return structure.members().stream().allMatch(this::isToldByItsNodes)
                ? drawing
                : drawing.with(SystemDrawing.Part.MEMBER_NAMES);
    }

    /**
     * The sentences on stiffness, temperature and neglected deformations.
     *
     * @param withValue whether to give the reference stiffness as a number even if the forces do not depend on it
     */
    public Text statement(boolean withValue) {
        List<Text> sentences = new ArrayList<>();
        boolean haunched = !reference.axial()
                && structure.members().stream()
                        .anyMatch(member -> member.haunchStart() != null || member.haunchEnd() != null);
        String spread = !isUniform() ? ".varying" : haunched ? ".haunched" : ".uniform";
        sentences.add(WORDS.text("stiffness." + (reference.axial() ? "axial" : "bending") + spread));
        if (withValue || forcesDependOnStiffness()) {
            sentences.add(WORDS.text(
                    "stiffness.value",
                    Text.math(reference.symbol() + " = #1", reference.unit().after(reference.stiffness()))));
        }
        named("stiffness.rigid", member -> isLed(member) && !Double.isFinite(leadingStiffness(member)))
                .ifPresent(sentences::add);
        structure.members().forEach(member -> sentences.addAll(MemberShapes.of(member, structure)));
        if (!reference.axial()) {
            sentences.addAll(further("EA", Section::ea));
            sentences.addAll(further("GA_s", Section::gas));
            sentences.add(neglected());
        }
        if (barsCross()) {
            sentences.add(WORDS.text("crossings"));
        }
        sentences.addAll(imposed());
        return Text.join(" ", sentences);
    }

    /** The sign convention in two sentences. */
    public Text signs() {
        return WORDS.text(structure.members().stream().allMatch(Member::isBar) ? "signs.truss" : "signs.frame");
    }

    /** Whether more than the ratios of the leading stiffnesses matter. */
    public boolean forcesDependOnStiffness() {
        boolean springs = structure.supports().stream()
                .anyMatch(support -> support.reactions().stream().anyMatch(r -> support.stiffness(r) != Support.FIXED));
        boolean mixed = !reference.axial() && (any(Section::ea) || any(Section::gas));
        return springs || mixed || structure.loads().stream().anyMatch(load -> !isForce(load));
    }

    /** Whether the load is a force or couple, as against an imposed deformation. */
    public static boolean isForce(Load load) {
        return load instanceof Load.AtNode || load instanceof Load.Concentrated || load instanceof Load.Line;
    }

    /**
     * Whether the member's name is made of its nodes' names, and fits no other member. The steps speak of members by
     * name, so any other name must be on the drawing.
     */
    private boolean isToldByItsNodes(Member member) {
        return structure.members().stream()
                .filter(other -> joins(other, member.name()))
                .toList()
                .equals(List.of(member));
    }

    private static boolean joins(Member member, String nodes) {
        String from = member.from().name();
        String to = member.to().name();
        return nodes.equals(from + to) || nodes.equals(to + from);
    }

    private List<Text> further(String symbol, ToDoubleFunction<Section> stiffness) {
        Map<Double, List<String>> byValue = new LinkedHashMap<>();
        for (Member member : structure.members()) {
            double value = stiffness.applyAsDouble(member.section());
            if (Double.isFinite(value)) {
                byValue.computeIfAbsent(value, first -> new ArrayList<>()).add(member.name());
            }
        }
        return byValue.entrySet().stream()
                .map(same -> WORDS.text(
                        "stiffness.further",
                        String.join(", ", same.getValue()),
                        Text.math(symbol + " = #1", Unit.KN.after(same.getKey()))))
                .toList();
    }

    private Text neglected() {
        return WORDS.text(any(Section::ea) || any(Section::gas) ? "neglect.others" : "neglect.both");
    }

    /** In words as well, because a label between crossing bars could belong to either. */
    private List<Text> imposed() {
        List<Text> sentences = new ArrayList<>();
        Map<Double, Set<String>> byAlpha = new LinkedHashMap<>();
        for (Load load : structure.loads()) {
            if (load instanceof Load.Temperature temperature) {
                sentences.addAll(temperature(temperature));
                byAlpha.computeIfAbsent(temperature.alpha(), first -> new LinkedHashSet<>())
                        .add(temperature.member());
            } else if (load instanceof Load.Misfit misfit) {
                sentences.add(WORDS.text(
                        misfit.excess() > 0 ? "imposed.long" : "imposed.short",
                        misfit.member(),
                        Unit.MM.after(1000 * Math.abs(misfit.excess()))));
            } else if (load instanceof Load.SupportMovement movement) {
                sentences.add(WORDS.text("imposed.moves", movement.node()));
            }
        }
        byAlpha.forEach((alpha, members) ->
                sentences.add(WORDS.text("imposed.alpha", String.join(", ", members), alpha * 1e5)));
        return sentences;
    }

    private static List<Text> temperature(Load.Temperature load) {
        List<Text> sentences = new ArrayList<>();
        if (load.uniform() != 0) {
            sentences.add(WORDS.text(
                    load.uniform() > 0 ? "imposed.warmer" : "imposed.cooler", load.member(), Math.abs(load.uniform())));
        }
        if (load.difference() != 0) {
            sentences.add(WORDS.text(
                    load.difference() > 0 ? "imposed.dashed.warmer" : "imposed.dashed.cooler",
                    load.member(),
                    Math.abs(load.difference()),
                    load.depth()));
        }
        return sentences;
    }

    private boolean barsCross() {
        List<Member> bars = structure.members().stream().filter(Member::isBar).toList();
        return bars.stream()
                .anyMatch(one -> bars.stream().anyMatch(other -> separates(one, other) && separates(other, one)));
    }

    /** Whether the ends of the other member lie on different sides of this one's line. */
    private static boolean separates(Member one, Member other) {
        Point along = one.direction();
        return along.cross(other.from().at().minus(one.from().at()))
                        * along.cross(other.to().at().minus(one.from().at()))
                < -1e-9;
    }

    private Optional<Text> named(String key, Predicate<Member> which) {
        String names =
                structure.members().stream().filter(which).map(Member::name).collect(Collectors.joining(", "));
        return names.isEmpty() ? Optional.empty() : Optional.of(WORDS.text(key, names));
    }

    private boolean any(ToDoubleFunction<Section> stiffness) {
        return structure.members().stream()
                .anyMatch(member -> Double.isFinite(stiffness.applyAsDouble(member.section())));
    }

    private boolean isUniform() {
        return structure.members().stream()
                .filter(this::isLed)
                .allMatch(member -> leadingStiffness(member) == reference.stiffness());
    }

    /** Whether the member's stiffness is given as a multiple of the reference. */
    private boolean isLed(Member member) {
        return reference.axial() || !member.isBar();
    }

    private double leadingStiffness(Member member) {
        return reference.axial() ? member.section().ea() : member.section().ei();
    }
}
