-- As in the embedded store.
ALTER TABLE input_file ADD COLUMN layouts CHAR(64);
DROP TABLE method_package;

-- Tells this store's requests from those of another database with the same name, which uses the same queue.
ALTER TABLE heartbeat ADD COLUMN store CHAR(32) NOT NULL DEFAULT md5(random()::text || clock_timestamp()::text);
