-- The revision of a task's family, and the options that are not the default, written as in a code.
ALTER TABLE task ADD COLUMN revision INTEGER DEFAULT 1 NOT NULL;
ALTER TABLE task ADD COLUMN options VARCHAR(80) DEFAULT '' NOT NULL;

-- The rules by which the variants of a task's first sheets were picked. Later sheets continue that series, whatever a
-- regrade has changed since. Sheets that release 1.0.0 printed have no row.
CREATE TABLE series_rules (
    task_id BIGINT PRIMARY KEY REFERENCES task ON DELETE CASCADE,
    rules   VARCHAR NOT NULL
);
