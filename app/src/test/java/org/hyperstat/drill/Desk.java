package org.hyperstat.drill;

import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.db.attempts.Draft;
import org.hyperstat.exercise.Answers;
import tools.jackson.databind.json.JsonMapper;

/** The requests of one student in one exam, as the pages and their script make them. */
final class Desk {
    private static final Pattern RECEIPT = Pattern.compile("id=\"receipt-code\">([^<]+)<");
    private static final int SAVES_PER_TASK = 6;

    private final Browser browser;
    private final String cover;
    private final AssignmentPlan exam;
    private final List<Answers> answers;
    private final Map<String, String> onThePage = new LinkedHashMap<>();
    private String attempt;
    private int task;
    private int savesOfTask;

    Desk(Browser browser, Hall hall, AssignmentPlan exam, Candidate candidate) {
        this.browser = browser;
        this.cover = hall.cover(exam);
        this.exam = exam;
        this.answers = candidate.answers();
    }

    void readCover() throws IOException {
        browser.get(cover);
    }

    void start() throws IOException {
        browser.submit(cover, List.of("code", Hall.ACCESS_CODE));
        if (!browser.address().endsWith("/tasks/1")) {
            throw new IOException("the exam did not start");
        }
        attempt = browser.address().replace("/tasks/1", "");
    }

    /** The next sixth of the task. With nothing left to say it fills a field of its own, so that no save hides another. */
    List<Draft> type() {
        Map<String, String> fields = answers.get(task).fields();
        int each = (fields.size() + SAVES_PER_TASK - 1) / SAVES_PER_TASK;
        long taskId = exam.tasks().get(task).id();
        Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        List<Draft> next = fields.entrySet().stream()
                .skip((long) each * savesOfTask)
                .limit(each)
                .map(field -> new Draft(taskId, field.getKey(), field.getValue(), now))
                .toList();
        // A task has room for 400 fields.
        String note = Integer.toString(savesOfTask++ % 300);
        return next.isEmpty() ? List.of(new Draft(taskId, "note" + note, note, now)) : next;
    }

    /** With no field, it is the request by which a page that has just loaded asks for all that is stored. */
    void save(List<Draft> typed) throws IOException {
        List<String> form = new ArrayList<>(List.of("all", Boolean.toString(typed.isEmpty())));
        for (Draft draft : typed) {
            form.addAll(List.of("task", Long.toString(draft.taskId()), "field", draft.field(), "text", draft.typed()));
            form.addAll(List.of("at", Long.toString(draft.typedAt().toEpochMilli())));
        }
        if (!browser.post(attempt + "/drafts", form).contains("\"open\":true")) {
            throw new IOException("the attempt is closed");
        }
        typed.forEach(draft -> onThePage.put(draft.field(), draft.typed()));
    }

    boolean isTaskDone() {
        return savesOfTask >= SAVES_PER_TASK;
    }

    boolean hasNextTask() {
        return task + 1 < answers.size();
    }

    void nextTask() throws IOException {
        leavePage(Integer.toString(task + 2));
        task++;
        savesOfTask = 0;
        onThePage.clear();
    }

    void review() throws IOException {
        leavePage("overview");
    }

    /** Gives the code on the receipt. */
    String handIn() throws IOException {
        Matcher code = RECEIPT.matcher(browser.post(attempt + "/hand-in", List.of()));
        if (!code.find()) {
            throw new IOException("there is no receipt");
        }
        return code.group(1);
    }

    /** The form lists its fields as saved, as the script does, so it cannot make up for a save that was lost. */
    private void leavePage(String to) throws IOException {
        List<String> form = new ArrayList<>(
                List.of("page-then", to, "page-shown", JsonMapper.shared().writeValueAsString(onThePage)));
        onThePage.forEach((field, text) -> form.addAll(List.of(field, text)));
        browser.submit(attempt + "/tasks/" + (task + 1), form);
    }
}
