package org.hyperstat.grader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.catalogue.StoredProblem;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Problem;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Unit;
import org.hyperstat.grader.FileMisreadings.Edit;
import org.hyperstat.quantity.Component;
import org.hyperstat.structure.Structure;
import org.hyperstat.topic.statics.Reference;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A student who misreads one given or one convention and then works without fault, with a primary system of their own.
 * It knows none of the grader's rules or misreadings: it edits the problem's file, solves that, and rounds.
 */
final class MisreadingStudent {
    private final Dice dice;
    private final JsonNode stored;

    /** The exercise for the student's own redundants. */
    private final Exercise asked;

    /**
     * @param kind what was misread, as the grader's diagnoses name it
     * @param place the node or member that a hint must name; may be empty
     * @param solved the problem that was solved instead; null if the numbers come from a convention
     */
    record Sheet(Exercise asked, Answers answers, String kind, String place, Problem solved) {}

    MisreadingStudent(Variant variant, Dice dice) {
        this.dice = dice;
        this.stored = JsonMapper.shared().readTree(StoredProblem.write(variant.problem()));
        this.asked = WrongStates.withOwnChoice(variant.exercise(), dice);
    }

    /** Each kind of misreading that the problem admits is as likely. Empty if the method cannot work the one that is drawn. */
    Optional<Sheet> misread() {
        List<Edit> edits = new FileMisreadings(stored.path("problem"), dice).all();
        List<Supplier<Optional<Sheet>>> kinds = new ArrayList<>(conventions());
        // Where the loads themselves are asked, a resultant answers nothing.
        boolean asksLoads = stored.path("method").asString().contains("split");
        edits.stream()
                .map(Edit::kind)
                .distinct()
                .filter(kind -> !(asksLoads && kind.equals("load-as-resultant")))
                .forEach(kind -> {
                    List<Edit> ofKind = edits.stream()
                            .filter(edit -> edit.kind().equals(kind))
                            .toList();
                    kinds.add(() -> withTwins(dice.pick(ofKind), ofKind));
                });
        return dice.pick(kinds).get();
    }

    /** A sheet for each given that can be misread in that way. */
    List<Sheet> all(String kind) {
        List<Edit> ofKind = new FileMisreadings(stored.path("problem"), dice)
                .all().stream().filter(edit -> edit.kind().equals(kind)).toList();
        return ofKind.stream().flatMap(edit -> withTwins(edit, ofKind).stream()).toList();
    }

    /** One who did not misread anything. */
    Sheet attentive() {
        return new Sheet(asked, multiplied(step -> false, 1), "none", "", edited(copy -> {}));
    }

    /** A method that needs symmetry or equal spans makes the student misread the mirror image too, or all that are alike. */
    private Optional<Sheet> withTwins(Edit edit, List<Edit> ofKind) {
        List<Edit> alike = ofKind.stream()
                .filter(other -> other.likeness().equals(edit.likeness()))
                .toList();
        List<Edit> mirrored = alike.stream()
                .filter(other -> other.distance() == edit.distance())
                .toList();
        return Stream.of(List.of(edit), mirrored, alike)
                .distinct()
                .flatMap(group ->
                        solved(
                                edit.kind(),
                                edit.place(),
                                copy -> group.forEach(one -> one.change().accept(copy)))
                                .stream())
                .findFirst();
    }

    private Optional<Sheet> solved(String kind, String place, Consumer<JsonNode> change) {
        try {
            Problem problem = edited(change);
            boolean onlyLoads = kind.matches("load-.*|sign-convention");
            Map<String, String> fields = new SolvedSheet(
                            asked, forOwnChoice(asked, problem), onlyLoads ? independentOfLoads() : Set.of())
                    .fields();
            if (hasAnotherReference(problem)) {
                NumberStep.among(asked.steps()).stream()
                        .filter(step -> step.source() == null)
                        .forEach(step -> fields.put(step.id(), ""));
            }
            return Optional.of(new Sheet(asked, new Answers(fields), kind, place, problem));
        } catch (RuntimeException unworkable) {
            return Optional.empty();
        }
    }

    /** A file without a reference stiffness takes the smallest. If that changes, its keys are other multiples than are asked. */
    private boolean hasAnotherReference(Problem misread) {
        return !stored.path("problem").has("reference")
                && asked.structure() instanceof Structure original
                && stored.path("problem").has("structure")
                && !Reference.of(original)
                        .equals(Reference.of((Structure) misread.pose().structure()));
    }

    /** A forgotten load has been emptied, and is now taken out of the list. */
    private Problem edited(Consumer<JsonNode> change) {
        ObjectNode copy = (ObjectNode) stored.deepCopy();
        change.accept(copy.path("problem"));
        if (FileMisreadings.structureIn(copy.path("problem")).path("loads") instanceof ArrayNode loads) {
            loads.removeIf(JsonNode::isEmpty);
            if (loads.isEmpty()
                    && !FileMisreadings.structureIn(copy.path("problem")).has("live")) {
                throw new IllegalStateException("nothing is left to calculate");
            }
        }
        if (copy.path("options").asString("").equals("brief")) {
            copy.remove("options");
        }
        return StoredProblem.read(copy.toString());
    }

    static Exercise forOwnChoice(Exercise asked, Problem problem) {
        Exercise worked = problem.pose();
        for (RedundantsStep own : asked.choicesOfRedundants()) {
            worked = worked.step(own.id())
                    .flatMap(Step::asRedundants)
                    .map(step -> ((RedundantsStep.Valid) step.examine(RedundantsStep.write(own.key()))).exercise())
                    .orElse(worked);
        }
        return worked;
    }

    /** The steps whose keys stay when every load is doubled, such as the states of the redundants. */
    private Set<String> independentOfLoads() {
        Exercise doubled = forOwnChoice(asked, edited(copy -> {
            FileMisreadings.scaleAllLoads(copy, 2);
            if (FileMisreadings.structureIn(copy).path("live") instanceof ObjectNode live) {
                live.put("qy", 2 * live.path("qy").asDouble());
            }
        }));
        return asked.steps().stream()
                .filter(step -> step.values().values().stream().anyMatch(value -> value.key() != 0)
                        || !step.kind().isMeasured())
                .filter(step -> doubled.step(step.id()).map(Step::keyFields).equals(Optional.of(step.keyFields())))
                .map(Step::id)
                .filter(id -> !id.equals("peak_place") && !id.endsWith("_spans"))
                .collect(Collectors.toSet());
    }

    private List<Supplier<Optional<Sheet>>> conventions() {
        JsonNode problem = stored.path("problem");
        String method = stored.path("method").asString();
        List<Supplier<Optional<Sheet>>> kinds = new ArrayList<>();
        if (FileMisreadings.structureIn(problem).path("loads").size() > 1 && !method.equals("envelope")) {
            kinds.add(() -> solved("sign-convention", "", copy -> FileMisreadings.scaleAllLoads(copy, -1)));
        }
        if (method.matches("force-method|ring-arch|symmetry-frame|unit-load")) {
            kinds.add(() -> ofConvention("moment-sign", MisreadingStudent::isBendingMoment, -1));
        } else if (method.matches("three-moments|equal-spans|slope-deflection")) {
            kinds.add(() -> ofConvention("moment-sign", MisreadingStudent::holdsAMoment, -1));
        }
        double reference = problem.path("reference")
                .path("stiffness")
                .asDouble(problem.path("stiffness").asDouble(0));
        if (reference > 0 && !method.contains("split")) {
            kinds.add(this::inTrueValues);
        } else if (asked.steps().stream().anyMatch(step -> quantity(step).startsWith("delta"))) {
            kinds.add(this::withTrueCoefficients);
        }
        if (reference > 0 && asked.steps().stream().anyMatch(MisreadingStudent::isDisplacement)) {
            kinds.add(() -> ofConvention("multiples", MisreadingStudent::isDisplacement, reference / 1000));
        }
        return kinds;
    }

    /** With a reference stiffness of 1, the method gives the true values. */
    private Optional<Sheet> inTrueValues() {
        Exercise plain = forOwnChoice(
                asked,
                edited(copy ->
                        ((ObjectNode) (copy.has("reference") ? copy.path("reference") : copy)).put("stiffness", 1)));
        Map<String, String> typed = new HashMap<>(multiplied(step -> false, 1).fields());
        for (NumberStep step : NumberStep.among(asked.steps())) {
            typed.put(
                    step.id(),
                    plain.step(step.id())
                            .flatMap(Step::asNumber)
                            .map(same -> SolvedSheet.write(same.key()))
                            .orElse(""));
        }
        return Optional.of(new Sheet(asked, new Answers(typed), "true-values", "", null));
    }

    private Optional<Sheet> withTrueCoefficients() {
        double fold = NumberStep.among(asked.steps()).stream()
                .filter(step -> quantity(step).startsWith("delta"))
                .findFirst()
                .orElseThrow()
                .source()
                .factor();
        return ofConvention("true-values", step -> quantity(step).startsWith("delta"), 1 / fold);
    }

    private Optional<Sheet> ofConvention(String kind, Predicate<Step> touched, double factor) {
        return Optional.of(new Sheet(asked, multiplied(touched, factor), kind, "", null));
    }

    private Answers multiplied(Predicate<Step> touched, double factor) {
        Map<String, String> typed = new HashMap<>(asked.keys().fields());
        for (Step step :
                asked.steps().stream().filter(any -> any.kind().isMeasured()).toList()) {
            double own = touched.test(step) ? factor : 1;
            step.values().forEach((field, value) -> typed.put(field, SolvedSheet.write(own * value.key())));
            step.asDiagram().stream()
                    .flatMap(diagram -> diagram.stretches().stream())
                    .forEach(stretch -> typed.put(
                            stretch.shapeField(),
                            DiagramStep.Shape.through(0, own * stretch.shape().bulge(), 0)
                                    .toString()));
        }
        return new Answers(typed);
    }

    private static String quantity(Step step) {
        return step.asNumber()
                .map(NumberStep::source)
                .map(source -> source.quantity().toString())
                .orElse("");
    }

    private static boolean isBendingMoment(Step step) {
        return quantity(step).matches(".*\\.M@.*|(max|min) \\w+\\.M")
                || step.asDiagram()
                        .filter(diagram -> diagram.force() == Component.M)
                        .isPresent();
    }

    /** Where the unknowns are moments or rotations, the load terms turn with them. */
    private static boolean holdsAMoment(Step step) {
        return (isBendingMoment(step) && !step.id().startsWith("kappa"))
                || step.asNumber()
                        .filter(number -> number.unit().toString().matches("kNm²?"))
                        .isPresent();
    }

    private static boolean isDisplacement(Step step) {
        return step.asNumber()
                .filter(number -> number.unit().equals(Unit.MM) || number.unit().equals(Unit.MRAD))
                .isPresent();
    }
}
