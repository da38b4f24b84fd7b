package org.hyperstat.template;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.document.Fields;
import org.hyperstat.document.Value;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Flaw;
import org.hyperstat.exercise.Problem;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.solver.stiffness.Stability;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.text.Spelling;
import org.hyperstat.text.Text;
import org.hyperstat.topic.counting.DegreeProblem;
import org.hyperstat.topic.force.Candidates;
import org.hyperstat.topic.force.ForceProblem;
import org.hyperstat.topic.force.ForceWorking;
import org.hyperstat.topic.force.Scope;
import org.hyperstat.topic.statics.Reference;
import org.hyperstat.topic.symmetry.SymmetryFrameProblem;
import org.hyperstat.topic.symmetry.SymmetrySplitProblem;
import org.hyperstat.topic.unitload.UnitLoadProblem;

/** The methods that a template can name, and the problem that each makes of it. */
enum Method {
    DEGREE("degree", "degree-count", "ask"),
    UNIT_LOAD("unit-load", "unit-load", "ask redundants relativeTo"),
    FORCE("force-method", "force-frame", "ask redundants diagrams"),
    SYMMETRY("symmetry", "symmetry-frame", "ask axes");

    /** The keys that tell a method what to do; each takes some of them. */
    static final List<String> KEYS = List.of("ask", "redundants", "diagrams", "relativeTo", "axes");

    private static final Text RESULTS = Template.WORDS.verbatim("ask.results");

    private final String written;
    private final String family;
    private final String keys;

    Method(String written, String family, String keys) {
        this.written = written;
        this.family = family;
        this.keys = keys;
    }

    static Method of(Fields file) {
        List<String> names =
                Arrays.stream(values()).map(method -> method.written).toList();
        if (!file.has("method")) {
            throw file.fault(Template.WORDS.verbatim("method.missing", String.join(", ", names)));
        }
        Method method = values()[names.indexOf(file.required("method").oneOf(names.toArray(String[]::new)))];
        for (String key : KEYS) {
            if (file.has(key) && !List.of(method.keys.split(" ", -1)).contains(key)) {
                throw file.required(key).fault(Template.WORDS.verbatim("method.foreign", key, method.written));
            }
        }
        return method;
    }

    /** The built-in family whose page explains this method. */
    Family family() {
        return Catalogue.family(family).orElseThrow();
    }

    /** The structure must be stable. */
    Problem problem(Instance instance) {
        return switch (this) {
            case DEGREE -> degree(instance);
            case UNIT_LOAD -> unitLoad(instance);
            case FORCE -> force(instance);
            case SYMMETRY -> symmetry(instance);
        };
    }

    private static Problem degree(Instance instance) {
        asked(instance, Quantity.Count.DEGREE::equals, Template.WORDS.verbatim("ask.degree"));
        return new DegreeProblem(instance.model());
    }

    private static Problem unitLoad(Instance instance) {
        Structure structure = solvable(instance);
        Text rule = Template.WORDS.verbatim("ask.displacement");
        List<Quantity> asked = asked(
                instance,
                quantity -> quantity instanceof Quantity.Local local
                        && local.component().isDisplacement(),
                rule);
        if (asked.size() != 1) {
            throw instance.file()
                    .optional("ask")
                    .orElse(instance.file().required("method"))
                    .fault(rule);
        }
        Quantity.Local sought = (Quantity.Local) asked.get(0);
        return new UnitLoadProblem(
                structure.redundants().isEmpty() && Stability.of(structure).degree() > 0
                        ? Candidates.withModelChoice(structure)
                        : structure,
                Reference.of(structure),
                sought,
                instance.file()
                        .optional("relativeTo")
                        .map(entry -> beyondHinge(instance, sought, entry))
                        .orElse(null));
    }

    private static Quantity.Local beyondHinge(Instance instance, Quantity.Local sought, Value entry) {
        Structure structure = (Structure) instance.model();
        if (sought instanceof Quantity.AtSection before
                && instance.quantity(entry) instanceof Quantity.AtSection after
                && before.equals(Quantity.atSection(before.member(), Component.R, Place.END))
                && after.equals(Quantity.atSection(after.member(), Component.R, Place.START))
                && structure
                        .member(before.member())
                        .to()
                        .equals(structure.member(after.member()).from())) {
            return after;
        }
        throw entry.fault(Template.WORDS.verbatim("ask.kink"));
    }

    private static Problem force(Instance instance) {
        Structure given = solvable(instance);
        Structure structure = given.redundants().isEmpty() ? wellConditioned(given) : given;
        List<Quantity> results = new ArrayList<>(
                asked(instance, quantity -> isResult(quantity) || isStepOfForceMethod(quantity), RESULTS));
        results.removeIf(Method::isStepOfForceMethod);
        List<Component> diagrams = instance.file().items("diagrams").stream()
                .map(force -> Component.valueOf(force.oneOfKind(Template.WORDS.text("kind.diagram"), "M", "V", "N")))
                .distinct()
                .toList();
        if (structure.members().stream().allMatch(Member::isBar)
                && diagrams.stream().anyMatch(force -> force != Component.N)) {
            throw instance.file().required("diagrams").fault(Template.WORDS.verbatim("ask.truss"));
        }
        return new ForceProblem(structure, Reference.of(structure), results, diagrams);
    }

    private static Problem symmetry(Instance instance) {
        Structure structure = solvable(instance);
        boolean twoAxes = instance.file()
                .optional("axes")
                .filter(axes -> axes.integer(1, 2) == 2)
                .isPresent();
        List<Quantity> results = asked(instance, Method::isResult, RESULTS);
        if (!results.isEmpty()) {
            return new SymmetryFrameProblem(structure, Reference.of(structure), twoAxes, results);
        }
        if (twoAxes) {
            throw instance.file().required("axes").fault(Template.WORDS.verbatim("ask.twoAxes"));
        }
        return new SymmetrySplitProblem(structure, Reference.of(structure));
    }

    private static Structure solvable(Instance instance) {
        Structure structure = instance.loaded();
        int degree = Stability.of(structure).degree();
        if (degree > RedundantsStep.MAX_REDUNDANTS) {
            throw new StructureException(
                    Template.WORDS.verbatim("limit.degree", degree, RedundantsStep.MAX_REDUNDANTS));
        }
        return structure;
    }

    /** The usual model choice; if that is ill-conditioned, one that begins at the joints or with cuts in the members. */
    private static Structure wellConditioned(Structure structure) {
        List<Quantity.Local> jointsFirst = Candidates.of(structure);
        List<Quantity.Local> cutsFirst = new ArrayList<>(jointsFirst);
        Collections.reverse(cutsFirst);
        for (List<Quantity.Local> preferred : List.of(List.<Quantity.Local>of(), jointsFirst, cutsFirst)) {
            Structure chosen = Candidates.withModelChoice(structure, preferred);
            if (ForceWorking.of(Scope.WHOLE, chosen, Reference.of(chosen)).flaws().stream()
                    .noneMatch(flaw -> flaw.kind() == Flaw.Kind.ILL_CONDITIONED)) {
                return chosen;
            }
        }
        return Candidates.withModelChoice(structure);
    }

    private static List<Quantity> asked(Instance instance, Predicate<Quantity> possible, Text rule) {
        List<Quantity> asked = new ArrayList<>();
        for (Value entry : instance.file().items("ask")) {
            Quantity quantity = instance.quantity(entry);
            if (!possible.test(quantity)) {
                throw entry.fault(Template.WORDS.verbatim("ask.impossible", Spelling.quoted(entry.text()), rule));
            }
            if (asked.contains(quantity)) {
                throw entry.fault(Template.WORDS.verbatim("ask.twice", Spelling.quoted(entry.text())));
            }
            asked.add(quantity);
        }
        return asked;
    }

    private static boolean isResult(Quantity quantity) {
        return quantity instanceof Quantity.Local || quantity instanceof Quantity.AlongMember;
    }

    /** These are asked in any case, so a structure file that lists them need not be changed. */
    private static boolean isStepOfForceMethod(Quantity quantity) {
        return quantity.equals(Quantity.Count.DEGREE)
                || quantity instanceof Quantity.X
                || quantity instanceof Quantity.Delta;
    }
}
