-- The hash of the layouts that applied when a file was read. It is null where an earlier version read it.
ALTER TABLE input_file ADD COLUMN layouts CHAR(64);

-- Parsed method packages lie beside the database, with the other parsed files.
DROP TABLE method_package;
