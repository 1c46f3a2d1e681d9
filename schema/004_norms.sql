-- Store format 4, of release 1.3.0.

-- The tables take the names that the code has for them.
ALTER TABLE reading RENAME TO parsed_version;
ALTER TABLE reading_ship RENAME TO ship_span;
ALTER TABLE reading_finding RENAME TO parse_finding;
ALTER TABLE fate RENAME TO row_status;
ALTER TABLE paper RENAME TO output_file;
ALTER TABLE row_status RENAME fate TO status;
ALTER TABLE row_status RENAME reading TO parsed;
ALTER TABLE ship_span RENAME reading TO parsed;
ALTER TABLE parse_finding RENAME reading TO parsed;
ALTER TABLE entry RENAME reading TO parsed;
ALTER TABLE dropped RENAME reading TO parsed;
ALTER TABLE moved RENAME reading TO parsed;
ALTER TABLE statement RENAME reading TO parsed;
ALTER TABLE payment RENAME reading TO parsed;
ALTER TABLE passage RENAME reading TO parsed;
DROP INDEX reading_by_file;
DROP INDEX reading_by_version;
DROP INDEX reading_by_ship;
CREATE INDEX parsed_version_by_file ON parsed_version (file);
CREATE INDEX parsed_version_by_version ON parsed_version (version);
CREATE INDEX ship_span_by_ship ON ship_span (ship);

-- The name that a grade first had. Rulings know rows by it, so that they outlast a renaming.
ALTER TABLE grade ADD COLUMN first_name TEXT NOT NULL DEFAULT '';
UPDATE grade SET first_name = name;
