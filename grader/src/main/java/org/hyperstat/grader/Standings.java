package org.hyperstat.grader;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Step;
import org.hyperstat.text.Text;

/** Words what a student is told at each step while the work is open. */
record Standings(Tries tries) {
    Standing inHomework(Step step, Answers answers) {
        StepAnswer answer = tries.answerTo(step, answers);
        Tally tally = tries.tally(step.id());
        Optional<Text> waiting = new Disclosure(tries).waitOf(step, answers).map(Standings::words);
        Mark mark = null;
        if (answer.fault() != null) {
            mark = Mark.of(step, Verdict.UNREADABLE, 0).remarking(answer.fault());
        } else if (waiting.isEmpty()) {
            mark = tally.markOf(answer);
        }
        if (tally.isLeftOver(answer)) {
            waiting = waiting.or(() -> Optional.of(Grader.WORDS.text("tries.leftOver")));
        }
        boolean locked = tries.isLocked(step);
        return new Standing(
                mark,
                locked,
                waiting.filter(reason -> !locked && !answer.blank()).orElseGet(() -> note(step)));
    }

    Standing inExam(Step step) {
        boolean locked = tries.isClosed(step.id());
        return new Standing(null, locked, locked ? note(step) : Text.EMPTY);
    }

    private static Text words(Disclosure.Wait wait) {
        return Grader.WORDS.text(
                switch (wait) {
                    case FOR_DEGREE -> "tries.waitsForDegree";
                    case FOR_SYSTEM -> "tries.waitsForSystem";
                });
    }

    private Text note(Step step) {
        Tally tally = tries.tally(step.id());
        boolean choosesSystem = step.asRedundants().isPresent();
        if (tries.isClosed(step.id())) {
            return Grader.WORDS.text(choosesSystem ? "tries.model" : "tries.closed");
        }
        if (tally.isCorrect() && !choosesSystem) {
            return Text.EMPTY;
        }
        List<Text> sentences = new ArrayList<>();
        if (tally.outdated()) {
            sentences.add(Grader.WORDS.text("tries.outdated"));
        } else if (tally.last() != null && tally.worth() > tally.last().mark().points()) {
            sentences.add(Grader.WORDS.text("tries.earlierCounts"));
        }
        if (tries.hasSystem(step.id()) && !tries.isLocked(step)) {
            sentences.add(Grader.WORDS.text("tries.changeOfSystem"));
        }
        Integer limit = tries.policy().limit();
        if (limit != null && tally.tries() > 0) {
            int left = limit - tally.tries();
            sentences.add(Grader.WORDS.text("tries.left." + (left <= 0 ? "none" : left == 1 ? "one" : "many"), left));
        }
        return sentences.isEmpty() ? Text.EMPTY : Text.join(" ", sentences);
    }
}
