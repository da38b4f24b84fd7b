-- A form or a subject that a request is working on. A row instead of a database lock, so that it holds no connection.
CREATE TABLE form_lock (
    name     VARCHAR(64) PRIMARY KEY,
    holder   VARCHAR(64) NOT NULL,
    taken_at TIMESTAMP WITH TIME ZONE NOT NULL
);

-- The last outcome of a form. It is encrypted with the form's token, which only the browser has.
CREATE TABLE sent_form (
    token_hash VARCHAR(64) PRIMARY KEY,
    outcome    BYTEA NOT NULL,
    sent_at    TIMESTAMP WITH TIME ZONE NOT NULL
);
