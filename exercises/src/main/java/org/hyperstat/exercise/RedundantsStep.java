package org.hyperstat.exercise;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * The step in which the student chooses the primary system. The answer is a list of redundants, separated by commas.
 *
 * @param key the model choice
 */
public record RedundantsStep(
        String id, Text label, double points, Structure structure, List<Redundant> key, Releases releases)
        implements Step {
    /** The answer of a stuck student, who is then shown the model choice and earns nothing for this step. */
    public static final String MODEL = "model";

    /** More than anyone solves by hand; it bounds the size of the form. */
    public static final int MAX_REDUNDANTS = 8;

    private static final Pattern SEPARATOR = Pattern.compile("[,;\\s\\h]+");
    private static final Pattern NUMBERING = Pattern.compile("\\b[Xx]_?[1-9₁-₉] ?[=:](?= ?[^ ,;])");
    private static final Wording WORDS = Wording.of(RedundantsStep.class);

    public RedundantsStep {
        key = List.copyOf(key);
    }

    /** What the method knows about other choices than the model one. */
    public interface Releases {
        /** What can be picked on the drawing or from a list. Any other valid redundant may be typed. */
        List<Candidate> candidates();

        /** The system without its loads, with a hotspot for each candidate. */
        Drawing picker();

        Choice examine(List<Redundant> choice);

        /** The parts to fill in for a choice, without judging it; for no choice, the fixed grid. */
        List<Part> form(List<Redundant> choice);
    }

    /** A constraint that can be released, and its name in words. */
    public record Candidate(Quantity.Local released, Text label) {}

    /** What a choice leaves. */
    public sealed interface Choice {}

    /** A stable, determinate system; {@code exercise} is the whole exercise, worked for this choice. */
    public record Valid(Exercise exercise) implements Choice {}

    /** No primary system. {@code diagnosis} is a stable id, and {@code motion} shows how a mechanism moves. */
    public record Invalid(
            String diagnosis, Text reason, @Nullable Drawing motion) implements Choice {}

    /** An answer that names no redundants of this structure. */
    public record Unreadable(Text cause) implements Choice {}

    public static boolean asksForModel(String answer) {
        return answer.strip().equalsIgnoreCase(MODEL);
    }

    /** Whether the answer leaves the choice to the model. */
    public static boolean isNoChoice(String answer) {
        return entries(answer).isEmpty() || asksForModel(answer);
    }

    /** The answer that stands for these redundants. */
    public static String write(List<Redundant> choice) {
        return choice.stream().map(Redundant::toString).collect(Collectors.joining(", "));
    }

    /** The redundants that an answer names; empty if it names none or cannot be read. */
    public List<Redundant> read(String answer) {
        return fault(answer).isPresent() ? List.of() : redundants(answer);
    }

    public Choice examine(String answer) {
        return fault(answer).<Choice>map(Unreadable::new).orElseGet(() -> releases.examine(redundants(answer)));
    }

    List<Part> form(String answer) {
        return releases.form(read(answer));
    }

    /** Why an answer cannot be read where redundants count only as a structure file writes them, as in release 1.0.0. */
    public Optional<Text> faultAsInAFile(String answer) {
        return fault(answer)
                .or(() -> SEPARATOR
                        .splitAsStream(answer)
                        .filter(entry -> !entry.isEmpty()
                                && RedundantNames.asInAFile(structure, entry).isEmpty())
                        .findFirst()
                        .map(RedundantsStep::unknown));
    }

    /** Why an answer cannot be read, if it cannot. */
    public Optional<Text> fault(String answer) {
        List<String> entries = entries(answer);
        if (entries.size() > MAX_REDUNDANTS) {
            return Optional.of(WORDS.text("redundants.tooMany", MAX_REDUNDANTS));
        }
        for (String entry : entries) {
            if (redundant(entry).isEmpty()) {
                return Optional.of(unknown(entry));
            }
        }
        return Optional.empty();
    }

    private static Text unknown(String entry) {
        return WORDS.text("redundants.unknown", entry.length() > 40 ? entry.substring(0, 40) + "…" : entry);
    }

    private List<Redundant> redundants(String answer) {
        return entries(answer).stream()
                .flatMap(entry -> redundant(entry).stream())
                .toList();
    }

    private Optional<Redundant> redundant(String entry) {
        return RedundantNames.asInAFile(structure, entry).or(() -> new RedundantNames(structure).find(entry));
    }

    private static List<String> entries(String answer) {
        return SEPARATOR
                .splitAsStream(NUMBERING.matcher(answer).replaceAll(" "))
                .filter(entry -> !entry.isEmpty())
                .toList();
    }

    @Override
    public Kind kind() {
        return Kind.REDUNDANTS;
    }

    @Override
    public Map<String, String> keyFields() {
        return Map.of(id, write(key));
    }

    @Override
    public <R> R match(
            Function<NumberStep, R> number,
            Function<ChoiceStep, R> choice,
            Function<RedundantsStep, R> redundants,
            Function<DiagramStep, R> diagram) {
        return redundants.apply(this);
    }
}
