package org.hyperstat.app.lms.moodle;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.hyperstat.app.authoring.assignments.TaskSources;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.identity.access.Tokens;
import org.hyperstat.app.platform.jobs.Heavy;
import org.hyperstat.app.platform.web.Messages;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.app.sheet.OptionFields;
import org.hyperstat.catalogue.ExerciseOption;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.TaskSource;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Options;
import org.hyperstat.grader.Rules;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** The export of a family, or of one of the course's templates, with the course's tolerance. */
@Controller
@Admits(Audience.INSTRUCTORS)
@RequestMapping("/courses/{course}/moodle")
class MoodleController {
    private static final String USUAL_COUNT = "50";

    private final TaskSources sources;
    private final Assignments assignments;
    private final Messages messages;

    MoodleController(TaskSources sources, Assignments assignments, Messages messages) {
        this.sources = sources;
        this.assignments = assignments;
        this.messages = messages;
    }

    /** The page, as typed. */
    record Order(
            @Nullable String family,
            @Nullable Integer level,
            @Nullable String count,
            @Nullable Boolean solutions) {
        /** 0 if it is no number. */
        int wanted() {
            return count != null && count.strip().matches("\\d{1,9}") ? Integer.parseInt(count.strip()) : 0;
        }
    }

    @GetMapping
    String form(CourseAccess access, @RequestParam(defaultValue = "force-beam") String family, Model model) {
        model.addAttribute("form", new Order(family, 2, USUAL_COUNT, false));
        return page(Options.DEFAULT, model);
    }

    /** Gives no view once it has written the file. */
    @PostMapping
    @Heavy
    @Nullable
    String export(
            CourseAccess access,
            @ModelAttribute("form") Order order,
            BindingResult errors,
            @RequestParam Map<String, String> parameters,
            Model model,
            Locale language,
            HttpServletResponse response)
            throws IOException {
        if (errors.hasErrors()) {
            // Only the lists can fail to bind, and no page sends such a value.
            throw Refusal.badInput();
        }
        Options options = OptionFields.read(parameters, Options.DEFAULT);
        TaskSource source = sources.source(
                access.courseId(),
                Objects.toString(order.family(), ""),
                Objects.requireNonNullElse(order.level(), 0),
                options,
                true);
        Family family = sources.of(source);
        if (!family.offers(options)) {
            ExerciseOption.lackedBy(family, options)
                    .forEach(option -> errors.reject("option.lacked", describe(option, family, language), null));
            return page(options, model);
        }
        if (order.wanted() < 1 || order.wanted() > MoodleQuiz.MAX_VARIANTS) {
            errors.rejectValue("count", "moodle.fault.count", new Object[] {MoodleQuiz.MAX_VARIANTS}, null);
            return page(options, model);
        }
        MoodleQuiz quiz = MoodleQuiz.draw(family, source.level(), options, order.wanted(), Tokens.next());
        if (quiz.size() < order.wanted()) {
            errors.rejectValue("count", "moodle.fault.few", new Object[] {quiz.size()}, null);
            return page(options, model);
        }
        Rules rules = Rules.fromJson(assignments.courseRules(access.courseId()));
        response.setContentType(MediaType.APPLICATION_XML_VALUE);
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment()
                        .filename("moodle-" + source.family() + ".xml")
                        .build()
                        .toString());
        quiz.write(
                response.getOutputStream(),
                new MoodleQuiz.Style(rules, language, Boolean.TRUE.equals(order.solutions())),
                messages);
        return null;
    }

    /** The name of an option, and the names of the values that the family has. */
    private Object[] describe(ExerciseOption option, Family family, Locale language) {
        String key = "option." + option.key();
        return new Object[] {
            messages.text(language, key),
            option.choicesOf(family).stream()
                    .map(value -> messages.text(language, key + "." + value))
                    .collect(Collectors.joining(", "))
        };
    }

    private static String page(Options options, Model model) {
        model.addAttribute("most", MoodleQuiz.MAX_VARIANTS).addAttribute("options", OptionFields.ofAnyFamily(options));
        return "moodle/export";
    }
}
