-- The embedded store's tables, in PostgreSQL's types.
CREATE TABLE method_package (hash VARCHAR(80) PRIMARY KEY, content BYTEA NOT NULL);
CREATE TABLE input_file (path TEXT PRIMARY KEY, hash CHAR(64) NOT NULL, contribution BYTEA NOT NULL);
CREATE TABLE dataset_versions (job TEXT PRIMARY KEY, content BYTEA NOT NULL);

-- Zips on their way between a run and its workers, in blocks. They are compressed already.
CREATE TABLE parcel (job TEXT, name TEXT, part INTEGER, content BYTEA NOT NULL, PRIMARY KEY (job, name, part));
ALTER TABLE parcel ALTER content SET STORAGE EXTERNAL;

-- When any worker last showed that it was alive.
CREATE TABLE heartbeat (seen TIMESTAMPTZ NOT NULL);
INSERT INTO heartbeat VALUES ('epoch');
