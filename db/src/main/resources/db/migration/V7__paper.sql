-- What was last ordered to be printed for an assignment, and how far that is. Whoever starts a run holds the
-- assignment's lock.
CREATE TABLE print_job (
    assignment_id   BIGINT PRIMARY KEY REFERENCES assignment ON DELETE CASCADE,
    named           BOOLEAN NOT NULL,
    anonymous       INTEGER NOT NULL,
    group_count     INTEGER NOT NULL,
    repeat_variants BOOLEAN NOT NULL,
    letter_size     BOOLEAN NOT NULL,
    german          BOOLEAN NOT NULL,
    worked          BOOLEAN NOT NULL,
    -- Counts the runs, so that one which was given up for dead cannot report on its successor.
    run_number      INTEGER NOT NULL,
    job_state       VARCHAR(20) NOT NULL,
    percent_done    INTEGER NOT NULL,
    alive_at        TIMESTAMP WITH TIME ZONE NOT NULL,
    short_task      INTEGER NOT NULL,
    available       INTEGER NOT NULL,
    remark          VARCHAR NOT NULL
);

-- A sheet outlives its student, since the numbers of the others are on paper.
CREATE TABLE paper_sheet (
    assignment_id   BIGINT NOT NULL REFERENCES assignment ON DELETE CASCADE,
    sheet_number    INTEGER NOT NULL,
    group_name      VARCHAR(1) NOT NULL,
    -- Whose name is printed on it.
    roster_entry_id BIGINT REFERENCES roster_entry ON DELETE SET NULL,
    -- The attempt that its answers were entered as, which says who wrote it.
    attempt_id      BIGINT UNIQUE REFERENCES attempt ON DELETE SET NULL,
    PRIMARY KEY (assignment_id, sheet_number)
);
CREATE INDEX paper_sheet_by_entry ON paper_sheet (roster_entry_id);

-- Written once, like issued_problem.
CREATE TABLE paper_problem (
    assignment_id BIGINT NOT NULL,
    sheet_number  INTEGER NOT NULL,
    task_id       BIGINT NOT NULL REFERENCES task,
    variant       INTEGER NOT NULL,
    code          VARCHAR(80) NOT NULL,
    problem       VARCHAR NOT NULL,
    prescribed    BOOLEAN NOT NULL,
    PRIMARY KEY (assignment_id, sheet_number, task_id),
    FOREIGN KEY (assignment_id, sheet_number) REFERENCES paper_sheet (assignment_id, sheet_number) ON DELETE CASCADE
);
CREATE INDEX paper_problem_by_task ON paper_problem (task_id);

-- The files of the last run, in pieces, so that any node can send them and none holds one whole. They can be made again.
CREATE TABLE paper_file (
    assignment_id BIGINT NOT NULL REFERENCES assignment ON DELETE CASCADE,
    file_name     VARCHAR(40) NOT NULL,
    piece         INTEGER NOT NULL,
    run_number    INTEGER NOT NULL,
    content       BYTEA NOT NULL,
    PRIMARY KEY (assignment_id, file_name, piece)
);

CREATE TABLE struck_variant (
    task_id BIGINT NOT NULL REFERENCES task ON DELETE CASCADE,
    variant INTEGER NOT NULL,
    PRIMARY KEY (task_id, variant)
);

-- The degree that all variants of a task are to have. Without a row, the draws decide.
CREATE TABLE series_degree (
    task_id BIGINT PRIMARY KEY REFERENCES task ON DELETE CASCADE,
    degree  INTEGER NOT NULL
);
