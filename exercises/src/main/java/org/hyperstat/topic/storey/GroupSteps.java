package org.hyperstat.topic.storey;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.hyperstat.drawing.SystemDrawing;
import org.hyperstat.exercise.Flaw;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.statics.LinearForm;
import org.hyperstat.topic.statics.Simultaneous;
import org.hyperstat.topic.statics.Zeros;

/** Asks for the equations of one group and for their solution. What is zero by the frame's layout is not asked. */
final class GroupSteps {
    static final String RATIO_IGNORED = "stiffness-ratio-ignored";
    static final String AS_CLAMPED = "hinged-foot-as-clamped";

    private static final Wording WORDS = StoreyTopic.WORDS;

    /** a_ik with the members' parts of it. */
    record Coefficient(NumberStep step, List<SlopeDeflection.Term> terms) {}

    /** a_i0 with the unknown whose equation it belongs to. */
    record LoadTerm(NumberStep step, Rotation row) {}

    private final SlopeDeflection method;
    private final Framework frame;
    private final Group group;
    private final Map<String, Coefficient> coefficients = new LinkedHashMap<>();
    private final Map<String, LoadTerm> loadTerms = new LinkedHashMap<>();
    private final List<NumberStep> unknowns;

    GroupSteps(SlopeDeflection method, Group group, FixedEndSteps fixedEnds) {
        this.method = method;
        this.frame = method.frame();
        this.group = group;
        List<Rotation> rotations = group.rotations();
        for (int i = 0; i < rotations.size(); i++) {
            Rotation row = rotations.get(i);
            rotations.subList(i, rotations.size()).forEach(column -> addCoefficient(row, column));
            addLoadTerm(row, method.loadTerm(group, row, fixedEnds::form));
        }
        Structure loaded = method.groups().size() == 1 ? frame.structure() : partLoad();
        unknowns = rotations.stream().map(rotation -> unknown(rotation, loaded)).toList();
    }

    Group group() {
        return group;
    }

    List<Coefficient> coefficients() {
        return List.copyOf(coefficients.values());
    }

    List<LoadTerm> loadTerms() {
        return List.copyOf(loadTerms.values());
    }

    List<NumberStep> unknowns() {
        return unknowns;
    }

    /** The frame under the part of the load that moves this group. */
    Structure partLoad() {
        return switch (group.kind()) {
            case SYMMETRIC -> PartLoads.of(frame, 1);
            case ANTIMETRIC -> PartLoads.of(frame, -1);
            case HARMONIC, VIERENDEEL -> frame.structure();
        };
    }

    Text heading() {
        return WORDS.text("group." + group.kind().key());
    }

    Text instruction() {
        Text equations = WORDS.text("group." + group.kind().key() + ".instruction");
        return group.kind() == Group.Kind.ANTIMETRIC || group.kind() == Group.Kind.HARMONIC
                ? Text.of(equations, WORDS.text("group.storey"))
                : equations;
    }

    Part part() {
        List<NumberStep> steps = new ArrayList<>();
        coefficients.values().forEach(coefficient -> steps.add(coefficient.step()));
        loadTerms.values().forEach(term -> steps.add(term.step()));
        steps.addAll(unknowns);
        SystemDrawing drawing = SystemDrawing.of(frame.structure()).bare();
        for (Rotation rotation : group.rotations()) {
            drawing = rotation.isChord()
                    ? drawing.memberLabel(chordOf(rotation).name(), Text.math(rotation.symbol()))
                    : drawing.asked(Quantity.atNode(rotation.node().name(), Component.R), Text.math(rotation.symbol()));
        }
        return Part.of(heading(), Text.of(instruction(), WORDS.text("group.form")), steps)
                .showing(drawing);
    }

    List<Flaw> flaws() {
        List<Flaw> flaws = new ArrayList<>(Zeros.among(unknowns));
        flaws.addAll(Zeros.among(loadTerms.values().stream().map(LoadTerm::step).toList()));
        return flaws;
    }

    /** The last member that the rotation turns: the one farthest from the arrows of the joint rotations. */
    private Member chordOf(Rotation rotation) {
        return frame.structure().members().stream()
                .filter(member -> rotation.bend(new MemberEnd(member, End.START)) < 0)
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    private void addCoefficient(Rotation row, Rotation column) {
        List<SlopeDeflection.Term> terms = method.terms(group, row, column, frame::isHinged);
        if (terms.isEmpty()) {
            return;
        }
        NumberStep step = NumberStep.number(
                        id(row, column),
                        WORDS.text("coefficient.label", equationName(row), Text.math(column.symbol())),
                        symbol(row, column.index()),
                        Unit.ofPowers(0, -1),
                        Value.of(method.sum(terms)).withSlips(() -> slips(row, column, terms)))
                .worth(0.5);
        coefficients.put(step.id(), new Coefficient(row.equals(column) ? step.alwaysPositive() : step, terms));
    }

    private List<Slip> slips(Rotation row, Rotation column, List<SlopeDeflection.Term> terms) {
        Predicate<Member> halved = member -> group.share().applyAsDouble(member) == 0.5;
        Predicate<Member> onAxis = member -> group.kind() == Group.Kind.ANTIMETRIC && Framework.isPost(member);
        return List.of(
                slip(RATIO_IGNORED, terms, term -> term.factor() / frame.ratio(term.member())),
                slip(AS_CLAMPED, method.terms(group, row, column, end -> false), SlopeDeflection.Term::factor),
                slip(
                        "far-end-held",
                        terms,
                        term -> halved.and(onAxis.negate()).test(term.member()) ? 4 : term.factor()),
                slip(
                        "post-stiffness-not-halved",
                        terms,
                        term -> (halved.and(onAxis).test(term.member()) ? 2 : 1) * term.factor()));
    }

    private Slip slip(String id, List<SlopeDeflection.Term> terms, ToDoubleFunction<SlopeDeflection.Term> factor) {
        List<SlopeDeflection.Term> slipped = terms.stream()
                .map(term -> new SlopeDeflection.Term(term.member(), factor.applyAsDouble(term)))
                .toList();
        return StoreyTopic.slip(id, Rule.constant(method.sum(slipped)));
    }

    private void addLoadTerm(Rotation row, LinearForm form) {
        if (form.isZero()) {
            return;
        }
        Value value = Value.of(method.loadTerm(group, row, end -> LinearForm.of(frame.fixedEnd(end)))
                .constant());
        // A load that is symmetric as it stands needs no splitting.
        boolean shared = group.kind() != Group.Kind.SYMMETRIC || method.groups().size() > 1;
        Slip whole =
                StoreyTopic.slip("load-not-halved", form.times(group.abreast()).rule());
        NumberStep step = NumberStep.number(
                loadId(row),
                WORDS.text("load.label", equationName(row)),
                symbol(row, "0"),
                Unit.KNM,
                value.from(form.rule()).withSlips(() -> shared ? List.of(whole) : List.of()));
        loadTerms.put(step.id(), new LoadTerm(step.like("load term"), row));
    }

    /** A higher chord rotation is no quantity of its own; the step for the displacement confirms it. */
    private NumberStep unknown(Rotation rotation, Structure loaded) {
        NumberStep step = NumberStep.number(
                rotation.id(),
                WORDS.text(rotation.isChord() ? "chord.label" : "joint.label", equationName(rotation)),
                Text.math(rotation.symbol()),
                Unit.ofPowers(1, 2),
                Value.of(method.value(rotation.id())).from(() -> ownEquations().rules(rotation.id())));
        double stiffness = frame.reference().stiffness();
        String node = rotation.node().name();
        if (!rotation.isChord()) {
            return step.being(Quantity.atNode(node, Component.R), stiffness, loaded);
        }
        Point shift = rotation.shift().apply(rotation.node());
        return rotation.index().equals("1")
                ? step.being(
                        Quantity.atNode(node, shift.x() == 0 ? Component.UY : Component.UX),
                        stiffness / (shift.x() + shift.y()),
                        loaded)
                : step;
    }

    private Simultaneous ownEquations() {
        List<Rule> equations = new ArrayList<>();
        for (Rotation row : group.rotations()) {
            Rule sum = loadTerms.containsKey(loadId(row)) ? Rule.of(loadId(row), 1) : Rule.constant(0);
            for (Rotation column : group.rotations()) {
                String field = coefficients.containsKey(id(row, column)) ? id(row, column) : id(column, row);
                String unknown = column.id();
                if (coefficients.containsKey(field)) {
                    sum = sum.plus(1, new Rule(List.of(field, unknown), own -> own.of(field) * own.of(unknown)));
                }
            }
            equations.add(sum);
        }
        return new Simultaneous(group.rotations().stream().map(Rotation::id).toList(), equations);
    }

    private Text equationName(Rotation row) {
        String chord = group.kind() == Group.Kind.VIERENDEEL ? "name.panel" : "name.storey";
        return WORDS.text(row.isChord() ? chord : "name.joint", row.index());
    }

    private Text symbol(Rotation row, String column) {
        String mark = group.kind() == Group.Kind.SYMMETRIC ? "^{\\text{s}}" : "^{\\text{a}}";
        return Text.math("a_{#1}" + (method.groups().size() > 1 ? mark : ""), row.index() + column);
    }

    private static String id(Rotation row, Rotation column) {
        return "a_" + row.id() + "_" + column.id();
    }

    private static String loadId(Rotation row) {
        return "a_" + row.id() + "_0";
    }
}
