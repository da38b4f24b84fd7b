package org.hyperstat.app.paper.marking;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.hyperstat.app.identity.access.Tokens;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.app.work.scores.ScoreChange;
import org.hyperstat.app.work.scores.ScoreKeeper;
import org.hyperstat.app.work.scores.StoredAnswers;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.attempts.Draft;
import org.hyperstat.db.attempts.Drafts;
import org.hyperstat.db.attempts.Submission;
import org.hyperstat.db.attempts.Submissions;
import org.hyperstat.exercise.Answers;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Answers that staff enter from paper. They make an attempt like any other, which is handed in at once. */
@Component
@Transactional(propagation = Propagation.MANDATORY)
public class TranscriptRecorder {
    private static final int RECEIPT_LENGTH = 10;

    private final Attempts attempts;
    private final Drafts drafts;
    private final Submissions submissions;
    private final ScoreKeeper scoreKeeper;

    TranscriptRecorder(Attempts attempts, Drafts drafts, Submissions submissions, ScoreKeeper scoreKeeper) {
        this.attempts = attempts;
        this.drafts = drafts;
        this.submissions = submissions;
        this.scoreKeeper = scoreKeeper;
    }

    /** Enters all answers of all tasks, by task id, in place of any before. The earlier ones stay in the history. */
    public ScoreChange enter(long attemptId, Map<Long, Answers> answers, Instant now) {
        Attempt attempt = attempts.lock(attemptId).orElseThrow(Refusal::notFound);
        drafts.delete(attempt.id());
        Map<Long, String> stored = new HashMap<>();
        answers.forEach((taskId, typed) -> {
            drafts.add(attemptId, Draft.ofAll(taskId, typed.fields(), now));
            stored.put(taskId, StoredAnswers.write(typed));
        });
        submissions.append(
                attemptId,
                new Submission(Submission.Kind.TRANSCRIPT, now, null, Tokens.legible(RECEIPT_LENGTH), stored));
        attempts.handIn(attemptId, now, false);
        return scoreKeeper.scoreAgain(attemptId);
    }
}
