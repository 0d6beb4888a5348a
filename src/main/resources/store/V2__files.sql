-- The last parsed method package, by the hash of its files.
CREATE TABLE method_package (
    hash VARCHAR(80) PRIMARY KEY,
    content BLOB(1G) NOT NULL
);

-- What the last readable version of each input file fed.
CREATE TABLE input_file (
    path VARCHAR(4096) PRIMARY KEY,
    hash CHAR(64) NOT NULL,
    contribution BLOB(1G) NOT NULL
);
