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

-- Every table of rows but the log has `parsed`, `line`, `turn` and `at`, and its fields by their keys.
ALTER TABLE statement ADD COLUMN turn INTEGER NOT NULL DEFAULT 0;
ALTER TABLE statement ADD COLUMN at INTEGER NOT NULL DEFAULT 0;
UPDATE statement SET at = unixepoch(printf('%04d-%02d-01', month / 12, month % 12 + 1));

ALTER TABLE payment RENAME TO old_payment;
CREATE TABLE payment (
    at       INTEGER NOT NULL,
    parsed   INTEGER NOT NULL REFERENCES parsed_version,
    line     INTEGER NOT NULL,
    turn     INTEGER NOT NULL,
    period   TEXT NOT NULL,
    position TEXT NOT NULL,
    ship     INTEGER REFERENCES ship,
    "group"  TEXT NOT NULL,
    amount   REAL NOT NULL,
    person   TEXT NOT NULL,
    number   TEXT NOT NULL,
    date     INTEGER,
    document TEXT NOT NULL,
    PRIMARY KEY (at, parsed, line)
) STRICT, WITHOUT ROWID;
INSERT INTO payment
SELECT unixepoch(printf('%04d-%02d-01', month / 12, month % 12 + 1)), parsed, line, 0,
       (month / 12) || CASE months WHEN 1 THEN printf('-%02d', month % 12 + 1)
           WHEN 3 THEN '-Q' || (month % 12 / 3 + 1) WHEN 6 THEN '-H' || (month % 12 / 6 + 1) ELSE '' END,
       position, ship, ship_group, amount, coalesce(person, ''), coalesce(number, ''), day,
       coalesce(document, '')
FROM old_payment;
DROP TABLE old_payment;

ALTER TABLE passage RENAME departed TO at;
ALTER TABLE passage RENAME only_dates TO departed_has_clock;
ALTER TABLE passage ADD COLUMN departed INTEGER NOT NULL DEFAULT 0;
ALTER TABLE passage ADD COLUMN due_has_clock INTEGER NOT NULL DEFAULT 1;
ALTER TABLE passage ADD COLUMN arrived_has_clock INTEGER NOT NULL DEFAULT 0;
UPDATE passage SET departed = at, departed_has_clock = NOT departed_has_clock,
                   arrived_has_clock = NOT departed_has_clock AND arrived NOT NULL;
ALTER TABLE doubt ADD COLUMN is_trifle INTEGER NOT NULL DEFAULT 0;

-- A ship-month's log in brief, which the norms are checked against. store/logged.c packs the days.
CREATE TABLE logged_month (
    ship       INTEGER NOT NULL REFERENCES ship,
    month      INTEGER NOT NULL,
    underway_h REAL NOT NULL,
    port_h     REAL NOT NULL,
    power_kw   REAL NOT NULL,
    fuel_std_t REAL,
    days       BLOB,
    PRIMARY KEY (ship, month)
) STRICT;

-- A ruling on a series' row holds for every ship and month that has the same doubt.
ALTER TABLE ruling ADD COLUMN is_general INTEGER NOT NULL DEFAULT 0;
CREATE INDEX ruling_in_general ON ruling (month) WHERE is_general;

CREATE TABLE office_mode (
    ship            INTEGER NOT NULL REFERENCES ship,
    at              INTEGER NOT NULL,
    parsed          INTEGER NOT NULL REFERENCES parsed_version,
    line            INTEGER NOT NULL,
    turn            INTEGER NOT NULL,
    "from"          INTEGER NOT NULL,
    from_has_clock  INTEGER NOT NULL,
    until           INTEGER NOT NULL,
    until_has_clock INTEGER NOT NULL,
    mode            INTEGER NOT NULL,
    reason          TEXT NOT NULL,
    PRIMARY KEY (ship, at, parsed, line)
) STRICT, WITHOUT ROWID;

-- What changes did to the posts' earnings in months that were over and open. No figure depends on it.
CREATE TABLE money_move (
    month    INTEGER NOT NULL,
    record   INTEGER NOT NULL,
    ship     INTEGER,
    post     TEXT NOT NULL,
    before   REAL NOT NULL,
    after    REAL NOT NULL,
    file     TEXT NOT NULL,
    detail   TEXT NOT NULL,
    by_order INTEGER NOT NULL
) STRICT;
CREATE INDEX money_move_by_month ON money_move (month);

-- It has a row in a backup, and in a store restored from one until its first import.
CREATE TABLE restored (id INTEGER PRIMARY KEY CHECK (id = 1)) STRICT;

-- Of what a row of the pending list showed.
ALTER TABLE decision ADD COLUMN code TEXT NOT NULL DEFAULT '';

-- How the rows of one form have changed a period's code. `rows` are their codes, and `doubts` the ids
-- of those that were listed before; each has a space after it.
CREATE TABLE code_step (
    before TEXT NOT NULL,
    rows   TEXT NOT NULL,
    after  TEXT NOT NULL,
    doubts TEXT NOT NULL,
    PRIMARY KEY (before, rows)
) STRICT;

CREATE TABLE adjustment (
    at     INTEGER NOT NULL,
    parsed INTEGER NOT NULL REFERENCES parsed_version,
    line   INTEGER NOT NULL,
    turn   INTEGER NOT NULL,
    period TEXT NOT NULL,
    person TEXT NOT NULL,
    factor REAL,
    cap    REAL,
    reason TEXT NOT NULL,
    PRIMARY KEY (at, parsed, line)
) STRICT, WITHOUT ROWID;
