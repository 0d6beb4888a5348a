-- Gigabytes pass through this table in a run, and a worker can make them again, so they need no write-ahead log.
ALTER TABLE parcel SET UNLOGGED;
