package org.hyperstat.app.work.attempts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.work.scores.AttemptScorer;
import org.hyperstat.app.work.scores.ScoreKeeper;
import org.hyperstat.app.work.scores.StoredWork;
import org.hyperstat.db.attempts.Drafts;
import org.hyperstat.db.attempts.Submission;
import org.hyperstat.exercise.Answers;
import org.hyperstat.grader.points.StepScore;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

/** Threads stand in for nodes: the services keep nothing in memory, so only the database holds them apart. */
class RaceTest extends AttemptTest {
    private static final int RIVALS = 8;

    @Autowired
    ScoreKeeper scoreKeeper;

    @Autowired
    Drafts drafts;

    private static void race(IntConsumer action) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(RIVALS);
        try {
            CyclicBarrier line = new CyclicBarrier(RIVALS);
            List<Callable<Integer>> rivals = IntStream.range(0, RIVALS)
                    .<Callable<Integer>>mapToObj(number -> () -> {
                        line.await();
                        action.accept(number);
                        return number;
                    })
                    .toList();
            for (Future<Integer> outcome : pool.invokeAll(rivals)) {
                outcome.get();
            }
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void manyStartsMakeOneAttempt() throws Exception {
        AssignmentPlan exam = coursework.exam(course);
        race(number -> coursework.start(course, exam));
        assertThat(attempts.ofAssignment(exam.id())).hasSize(1);
    }

    @Test
    void manyChecksDoNotPassTheLimit() throws Exception {
        start(coursework.homework(course));
        check(Answers.NONE.with("A_Fy", "9000"));
        race(number -> check(Answers.NONE.with("A_Fy", "1000" + number)));
        check(keys("A_Fy"));
        StepScore score = new AttemptScorer(plan, scoreKeeper.workOf(stored()))
                .score(task)
                .step("A_Fy")
                .orElseThrow();
        assertThat(score.tries()).isEqualTo(2);
        assertThat(stored().points()).isZero();
    }

    @Test
    void theStudentAndSeveralNodesHandInOnce() throws Exception {
        start(coursework.exam(course));
        clock.advance(Duration.ofHours(2));
        race(number -> {
            if (number % 2 == 0) {
                handIns.handIn(attempt.id(), clock.instant());
            } else {
                handIns.collectOverdue(clock.instant());
            }
        });
        assertThat(submitted()).hasSize(1);
    }

    @Test
    void everySaveThatWasAcknowledgedIsInTheHandIn() throws Exception {
        start(coursework.exam(course));
        Set<String> acknowledged = ConcurrentHashMap.newKeySet();
        Set<String> refused = ConcurrentHashMap.newKeySet();
        race(number -> {
            for (int round = 0; round < 10; round++) {
                String field = "f" + number + "_" + round;
                try {
                    save(Answers.NONE.with(field, "1"));
                    acknowledged.add(field);
                } catch (AttemptClosed closed) {
                    refused.add(field);
                }
                if (round == 4) {
                    handIns.handIn(attempt.id(), clock.instant());
                }
            }
        });
        assertThat(submitted()).containsExactly(Submission.Kind.HAND_IN);
        assertThat(refused).isNotEmpty();
        assertThat(StoredWork.answers(submissions.of(attempt.id()).get(0), task)
                        .fields()
                        .keySet())
                .isEqualTo(acknowledged);
    }
}
