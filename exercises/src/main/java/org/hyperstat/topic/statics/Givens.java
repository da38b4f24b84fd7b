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
        return SystemDrawing.of(structure).memberLabels(labels);
    }

    /**
     * The sentences on stiffness, temperature and neglected deformations.
     *
     * @param withValue whether to give the reference stiffness as a number even if the forces do not depend on it
     */
    public Text statement(boolean withValue) {
        List<Text> sentences = new ArrayList<>();
        sentences.add(WORDS.text(
                "stiffness." + (reference.axial() ? "axial" : "bending") + (isUniform() ? ".uniform" : ".varying")));
        if (withValue || forcesDependOnStiffness()) {
            sentences.add(WORDS.text(
                    "stiffness.value",
                    Text.math(reference.symbol() + " = #1", reference.unit().after(reference.stiffness()))));
        }
        named("stiffness.rigid", member -> isLed(member) && !Double.isFinite(leadingStiffness(member)))
                .ifPresent(sentences::add);
        if (!reference.axial()) {
            sentences.addAll(further("EA", Section::ea));
            sentences.addAll(further("GA_s", Section::gas));
            sentences.add(neglected());
        }
        sentences.addAll(temperatures());
        return Text.join(" ", sentences);
    }

    /** The sign convention in two sentences. */
    public Text signs() {
        return WORDS.text(reference.axial() ? "signs.truss" : "signs.frame");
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

    private List<Text> temperatures() {
        List<Load.Temperature> all = structure.loads().stream()
                .filter(Load.Temperature.class::isInstance)
                .map(Load.Temperature.class::cast)
                .toList();
        Map<Double, Set<String>> byAlpha = new LinkedHashMap<>();
        Map<Double, Set<String>> byDepth = new LinkedHashMap<>();
        for (Load.Temperature temperature : all) {
            byAlpha.computeIfAbsent(temperature.alpha(), first -> new LinkedHashSet<>())
                    .add(temperature.member());
            if (temperature.difference() != 0) {
                byDepth.computeIfAbsent(temperature.depth(), first -> new LinkedHashSet<>())
                        .add(temperature.member());
            }
        }
        List<Text> sentences = new ArrayList<>();
        byAlpha.forEach((alpha, members) ->
                sentences.add(WORDS.text("temperature.alpha", String.join(", ", members), alpha * 1e5)));
        byDepth.forEach(
                (depth, members) -> sentences.add(WORDS.text("temperature.depth", String.join(", ", members), depth)));
        if (!byDepth.isEmpty()) {
            sentences.add(WORDS.text("temperature.difference"));
        }
        return sentences;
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
