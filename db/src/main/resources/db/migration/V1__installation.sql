-- Every migration runs unchanged on H2 and on PostgreSQL.

CREATE TABLE installation_setting (
    name    VARCHAR(40) PRIMARY KEY,
    content VARCHAR(200) NOT NULL
);
