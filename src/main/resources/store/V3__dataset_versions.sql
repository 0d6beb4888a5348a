-- For each job, the version and content hash of every dataset that it has exported.
CREATE TABLE dataset_versions (job VARCHAR(1000) PRIMARY KEY, content BLOB(2G) NOT NULL);
