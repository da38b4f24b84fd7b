package org.hyperstat.drill;

import java.util.List;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.work.scores.StoredWork;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.attempts.Draft;
import org.hyperstat.db.attempts.Drafts;
import org.hyperstat.db.attempts.Submission;
import org.hyperstat.db.attempts.Submissions;

/**
 * What the students were told, held against the database. A save must be among the drafts and in the hand-in; a receipt
 * must be that of the attempt's only submission.
 *
 * @param acknowledged saves and receipts
 * @param unscored attempts without points
 */
record Audit(int acknowledged, int lost, int unscored) {
    static Audit of(Records records, Hall hall, List<Sitting> sittings) {
        return sittings.stream()
                .map(sitting -> of(
                        records,
                        hall.exam(),
                        sitting.candidate().entryId(),
                        sitting.acknowledged(),
                        sitting.receipt().getNow(null)))
                .reduce(
                        new Audit(0, 0, 0),
                        (a, b) -> new Audit(a.acknowledged + b.acknowledged, a.lost + b.lost, a.unscored + b.unscored));
    }

    /** @param receipt null if the student got none */
    static Audit of(Records records, AssignmentPlan exam, long entryId, List<List<Draft>> saves, String receipt) {
        int acknowledged = saves.size() + (receipt == null ? 0 : 1);
        Attempt attempt =
                records.get(Attempts.class).findOfStudent(exam.id(), entryId).orElse(null);
        if (attempt == null) {
            return new Audit(acknowledged, acknowledged, 1);
        }
        List<Draft> drafts = records.get(Drafts.class).of(attempt.id());
        List<Submission> handIns = records.get(Submissions.class).of(attempt.id());
        long lost = saves.stream()
                .filter(save -> !save.stream()
                        .allMatch(sent -> drafts.stream().anyMatch(stored -> says(stored, sent))
                                && handIns.stream().allMatch(handIn -> says(handIn, exam, sent))))
                .count();
        boolean receiptHolds = receipt == null
                || (handIns.size() == 1 && receipt.equals(handIns.get(0).receipt()));
        return new Audit(acknowledged, (int) lost + (receiptHolds ? 0 : 1), attempt.points() == null ? 1 : 0);
    }

    private static boolean says(Draft stored, Draft sent) {
        return stored.taskId() == sent.taskId()
                && stored.field().equals(sent.field())
                && stored.typed().equals(sent.typed());
    }

    private static boolean says(Submission handIn, AssignmentPlan exam, Draft sent) {
        return sent.typed()
                .equals(StoredWork.answers(handIn, exam.task(sent.taskId()).orElseThrow())
                        .fields()
                        .get(sent.field()));
    }
}
