package org.hyperstat.drill;

import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyperstat.db.attempts.Draft;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** One student's exam. Like the page's script, it has one request under way at a time and repeats what fails. */
final class Sitting {
    private static final Pattern RECEIPT = Pattern.compile("id=\"receipt-code\">([^<]+)<");
    private static final int SAVES_PER_TASK = 6;

    private final Hall hall;
    private final Candidate candidate;
    private final Browser browser;
    private final List<List<Draft>> acknowledged = new ArrayList<>();
    private final List<String> onThePage = new ArrayList<>();
    private final CompletableFuture<String> receipt = new CompletableFuture<>();
    private Timetable timetable;
    private Tally tally;
    private ScheduledExecutorService threads;
    private String attempt;
    private int task;
    private int savesOfTask;

    Sitting(Hall hall, Candidate candidate, Browser browser) {
        this.hall = hall;
        this.candidate = candidate;
        this.browser = browser;
    }

    private interface Request {
        void send() throws IOException;
    }

    void takeSeat() throws IOException {
        browser.signIn(candidate.login());
        browser.open(hall.cover(hall.exam()));
    }

    void begin(Timetable times, Tally counts, ScheduledExecutorService pool) {
        timetable = times;
        tally = counts;
        threads = pool;
        at(times.startOf(candidate.number()), Action.START, this::start, this::afterLoad);
    }

    Candidate candidate() {
        return candidate;
    }

    /** The fields of each save that the server said it had stored. */
    List<List<Draft>> acknowledged() {
        return acknowledged;
    }

    CompletableFuture<String> receipt() {
        return receipt;
    }

    private void start() throws IOException {
        browser.submit(hall.cover(hall.exam()), List.of("code", Hall.ACCESS_CODE));
        if (!browser.address().endsWith("/tasks/1")) {
            throw new IOException("the exam did not start");
        }
        attempt = browser.address().replace("/tasks/1", "");
    }

    private void afterLoad() {
        at(System.nanoTime(), Action.SAVE, () -> save(List.of()), this::goOn);
    }

    private void goOn() {
        long due = System.nanoTime() + timetable.betweenSaves();
        long review = timetable.handInOf(candidate.number()) - timetable.betweenSaves() / 5;
        if (due >= review) {
            at(Math.max(review, System.nanoTime()), Action.TURN, () -> turn("overview"), this::afterReview);
            return;
        }
        List<Draft> typed = type();
        at(due, Action.SAVE, () -> save(typed), () -> {
            acknowledged.add(typed);
            typed.forEach(draft -> onThePage.addAll(List.of(draft.field(), draft.typed())));
            if (++savesOfTask == SAVES_PER_TASK
                    && task + 1 < candidate.answers().size()) {
                at(System.nanoTime(), Action.TURN, () -> turn(Integer.toString(task + 2)), this::afterTurn);
            } else {
                goOn();
            }
        });
    }

    private void afterTurn() {
        task++;
        savesOfTask = 0;
        onThePage.clear();
        afterLoad();
    }

    private void afterReview() {
        at(
                System.nanoTime(),
                Action.SAVE,
                () -> save(List.of()),
                () -> at(
                        Math.max(timetable.handInOf(candidate.number()), System.nanoTime()),
                        Action.HAND_IN,
                        this::handIn,
                        () -> {}));
    }

    /** The next sixth of the task. A save with nothing left to say fills a field of its own, so that none is overwritten. */
    private List<Draft> type() {
        List<Map.Entry<String, String>> fields =
                List.copyOf(candidate.answers().get(task).fields().entrySet());
        int each = (fields.size() + SAVES_PER_TASK - 1) / SAVES_PER_TASK;
        List<Map.Entry<String, String>> next =
                fields.stream().skip((long) each * savesOfTask).limit(each).toList();
        long taskId = hall.exam().tasks().get(task).id();
        Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        return next.isEmpty()
                ? List.of(new Draft(taskId, "note" + savesOfTask % 300, Integer.toString(savesOfTask % 300), now))
                : next.stream()
                        .map(field -> new Draft(taskId, field.getKey(), field.getValue(), now))
                        .toList();
    }

    /** With no field, it is the request by which a page that has just loaded asks for all that is stored. */
    private void save(List<Draft> typed) throws IOException {
        if (!browser.post(attempt + "/drafts", form(typed)).contains("\"open\":true")) {
            throw new IOException("the attempt is closed");
        }
    }

    static List<String> form(List<Draft> typed) {
        List<String> form = new ArrayList<>(List.of("all", Boolean.toString(typed.isEmpty())));
        for (Draft draft : typed) {
            form.addAll(List.of("task", Long.toString(draft.taskId()), "field", draft.field(), "text", draft.typed()));
            form.addAll(List.of("at", Long.toString(draft.typedAt().toEpochMilli())));
        }
        return form;
    }

    /** The form lists its fields as saved, as the script does, so it cannot make up for a save that was lost. */
    private void turn(String to) throws IOException {
        ObjectNode shown = JsonMapper.shared().createObjectNode();
        for (int i = 0; i < onThePage.size(); i += 2) {
            shown.put(onThePage.get(i), onThePage.get(i + 1));
        }
        List<String> form = new ArrayList<>(List.of("page-then", to, "page-shown", shown.toString()));
        form.addAll(onThePage);
        browser.submit(attempt + "/tasks/" + (task + 1), form);
    }

    private void handIn() throws IOException {
        Matcher code = RECEIPT.matcher(browser.post(attempt + "/hand-in", List.of()));
        if (!code.find()) {
            throw new IOException("there is no receipt");
        }
        receipt.complete(code.group(1));
    }

    private void at(long due, Action action, Request request, Runnable then) {
        ScheduledFuture<?> unused =
                threads.schedule(() -> run(due, action, request, then), due - System.nanoTime(), TimeUnit.NANOSECONDS);
    }

    private void run(long due, Action action, Request request, Runnable then) {
        try {
            request.send();
            tally.done(action, System.nanoTime() - due);
            then.run();
        } catch (IOException e) {
            tally.failed(action, e);
            double pause = 0.3
                    * timetable.betweenSaves()
                    * (0.5 + ThreadLocalRandom.current().nextDouble());
            at(System.nanoTime() + (long) pause, action, request, then);
        } catch (RuntimeException e) {
            receipt.completeExceptionally(e);
        }
    }
}
