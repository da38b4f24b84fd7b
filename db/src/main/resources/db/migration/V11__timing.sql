-- When the minutes were given back. Deadlines are worked out from it, and no date is moved any more. It is null for the
-- outages of release 1.0.0, which are already part of the stored dates and of attempt.timed_from.
ALTER TABLE outage ADD COLUMN given_at TIMESTAMP WITH TIME ZONE;

-- When the server received this text. typed_at is the browser's word, so it cannot decide what is late.
ALTER TABLE draft ADD COLUMN saved_at TIMESTAMP WITH TIME ZONE;
-- For homework, the same for each submitted field, as a JSON object of milliseconds of the epoch.
ALTER TABLE submitted_answers ADD COLUMN save_times VARCHAR DEFAULT '{}' NOT NULL;

-- What staff delete is kept out of sight, so that it can be restored.
ALTER TABLE assignment ADD COLUMN discarded BOOLEAN DEFAULT FALSE NOT NULL;
ALTER TABLE task ADD COLUMN discarded BOOLEAN DEFAULT FALSE NOT NULL;
