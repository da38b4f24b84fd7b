package org.hyperstat.app.work.practice;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.hyperstat.app.sheet.Passages;
import org.hyperstat.app.sheet.Sheet;
import org.hyperstat.app.sheet.SheetPost;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.Code;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.grader.Grader;
import org.hyperstat.grader.Result;
import org.hyperstat.grader.Rules;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;

/** One exercise: its form, its marks and its worked solution. */
@Controller
class ExerciseController {

    @GetMapping("/practice/{code}")
    String form(@PathVariable String code, Model model) {
        Variant variant = OpenCodes.variant(code);
        return show(variant, Sheet.editing(variant.exercise(), Answers.NONE, Rules.DEFAULT), model);
    }

    @PostMapping("/practice/{code}")
    String mark(@PathVariable String code, @RequestParam MultiValueMap<String, String> fields, Model model) {
        Variant variant = OpenCodes.variant(code);
        Exercise exercise = variant.exercise();
        SheetPost post = SheetPost.read(exercise, fields);
        Sheet sheet = Sheet.editing(exercise, post.answers(), Rules.DEFAULT).focusOn(post.focus());
        if (post.intent() != SheetPost.Intent.KEEP) {
            sheet.marked(Grader.mark(exercise, post.answers(), Rules.DEFAULT).marks(), checked(exercise, post));
        }
        return show(variant, sheet, model);
    }

    @RequestMapping(
            path = "/practice/{code}/solution",
            method = {RequestMethod.GET, RequestMethod.POST})
    String solution(@PathVariable String code, @RequestParam MultiValueMap<String, String> fields, Model model) {
        Variant variant = OpenCodes.variant(code);
        Answers answers = SheetPost.read(variant.exercise(), fields).answers();
        Result result = Grader.mark(variant.exercise(), answers, Rules.DEFAULT);
        describe(variant, model)
                .addAttribute("solution", Passages.solution(result, answers))
                .addAttribute("answers", answers)
                .addAttribute("drawing", variant.exercise().drawing())
                .addAttribute("statement", variant.exercise().statement());
        return "practice/solution";
    }

    /** Checking a part also marks what is answered elsewhere, but does not call later steps unanswered. */
    private static Predicate<String> checked(Exercise exercise, SheetPost post) {
        if (post.intent() == SheetPost.Intent.HOST) {
            return step -> true;
        }
        Set<String> checked = new HashSet<>(post.checkedSteps());
        exercise.formSteps(post.answers()).stream()
                .filter(step -> step.isAnswered(post.answers()))
                .forEach(step -> checked.add(step.id()));
        return checked::contains;
    }

    private static String show(Variant variant, Sheet sheet, Model model) {
        // Nobody integrates for counts and choices alone.
        if (NumberStep.among(variant.exercise().steps()).stream()
                .anyMatch(step -> step.kind().isMeasured())) {
            sheet.withIntegrationTable();
        }
        sheet.checks(Sheet.Checks.PART).submittedByEnter();
        describe(variant, model).addAttribute("view", sheet.view());
        return "practice/exercise";
    }

    private static Model describe(Variant variant, Model model) {
        Code code = variant.code();
        Family family = Catalogue.family(code.family(), code.revision()).orElseThrow();
        return model.addAttribute("code", code)
                .addAttribute("links", new PracticeLinks(code, family))
                .addAttribute("title", variant.exercise().title())
                .addAttribute("family", family);
    }
}
