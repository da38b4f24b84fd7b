package org.hyperstat.app.work.scores;

/** Published, in the same transaction, when a regrade or an override has scored an attempt again. */
public record ScoreRevised(ScoreChange change) {}
