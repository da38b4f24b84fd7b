package org.hyperstat.app.grading.insight;

import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.work.timing.Timetables;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.Code;
import org.hyperstat.db.assignments.Assignment;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.assignments.Tasks;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.gradebook.GradeTable;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Topic;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

/** A student's own points by topic. Only work whose points the student may know is counted, or even listed. */
@Controller
class TopicProgressController {
    private final Assignments assignments;
    private final Tasks tasks;
    private final Attempts attempts;
    private final Timetables timetables;
    private final GradeTable table;
    private final Clock clock;

    TopicProgressController(
            Assignments assignments,
            Tasks tasks,
            Attempts attempts,
            Timetables timetables,
            GradeTable table,
            Clock clock) {
        this.assignments = assignments;
        this.tasks = tasks;
        this.attempts = attempts;
        this.timetables = timetables;
        this.table = table;
        this.clock = clock;
    }

    /** @param family null if the catalogue does not have it */
    record Line(String assignment, String path, @Nullable Family family, double points, double max) {}

    /** @param topic null for the tasks that belong to none */
    record Standing(@Nullable Topic topic, List<Line> lines) {
        public double points() {
            return lines.stream().mapToDouble(Line::points).sum();
        }

        public double max() {
            return lines.stream().mapToDouble(Line::max).sum();
        }

        /** The family in which the most is to be gained; null if all is right. */
        public @Nullable Family weakest() {
            return lines.stream()
                    .filter(line -> line.points() < line.max())
                    .min(Comparator.comparingDouble(line -> line.points() / line.max()))
                    .map(Line::family)
                    .orElse(null);
        }
    }

    @GetMapping("/courses/{course}/progress")
    @Admits(Audience.STUDENTS)
    String show(CourseAccess access, Model model) {
        Map<Optional<Topic>, List<Line>> byTopic = lines(access).stream()
                .collect(Collectors.groupingBy(
                        line -> Optional.ofNullable(line.family()).map(Catalogue::topicOf)));
        model.addAttribute(
                "standings",
                Stream.concat(Catalogue.topics().stream().map(Optional::of), Stream.of(Optional.<Topic>empty()))
                        .filter(byTopic::containsKey)
                        .map(topic -> new Standing(topic.orElse(null), byTopic.getOrDefault(topic, List.of())))
                        .toList());
        return "insight/progress";
    }

    private List<Line> lines(CourseAccess access) {
        long entryId = access.rosterEntryId();

        Map<Long, GradeTable.TaskPoints> earned = index(table.taskPoints(entryId), GradeTable.TaskPoints::taskId);
        Map<Long, List<Task>> tasksOf =
                tasks.ofCourse(access.courseId()).stream().collect(Collectors.groupingBy(Task::assignmentId));
        List<Line> lines = new ArrayList<>();
        for (Timetables.Standing own : timetables.ofStudent(
                access.courseId(),
                assignments.ofCourse(access.courseId()),
                entryId,
                attempts.ofStudent(entryId),
                clock.instant())) {
            Assignment assignment = own.assignment();
            Attempt attempt = own.attempt();
            if (attempt == null || !assignment.isPublished() || !own.stage().showsTotalOf(assignment)) {
                continue;
            }
            int number = 0;
            for (Task task : tasksOf.getOrDefault(assignment.id(), List.of())) {
                String path = "/attempts/" + attempt.id() + "/tasks/" + ++number;
                GradeTable.TaskPoints result = earned.get(task.id());
                if (result != null) {
                    // The task's own family may have been changed since this problem was issued.
                    Family family = Code.read(result.code())
                            .map(Code::family)
                            .flatMap(Catalogue::family)
                            .orElse(null);
                    lines.add(new Line(assignment.title(), path, family, result.points(), task.points()));
                }
            }
        }
        return lines;
    }

    private static <T> Map<Long, T> index(List<T> rows, Function<T, Long> key) {
        return rows.stream().collect(Collectors.toMap(key, Function.identity()));
    }
}
