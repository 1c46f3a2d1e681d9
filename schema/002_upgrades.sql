-- The journal loses its list of actions, which grows. SQLite cannot drop a constraint in place.
CREATE TEMP TABLE old_journal AS SELECT * FROM journal;
DROP TABLE journal;
CREATE TABLE journal (
    number        INTEGER PRIMARY KEY,
    batch         INTEGER NOT NULL,
    time          TEXT NOT NULL,
    user          TEXT NOT NULL,
    action        TEXT NOT NULL,
    subject       TEXT NOT NULL,
    sha256        TEXT NOT NULL,
    modified_ns   INTEGER NOT NULL,
    layout        TEXT NOT NULL,
    skip_bad_rows INTEGER NOT NULL CHECK (skip_bad_rows IN (0, 1)),
    detail        TEXT NOT NULL,
    link          TEXT NOT NULL
) STRICT;
INSERT INTO journal SELECT * FROM old_journal;
DROP TABLE old_journal;
CREATE INDEX journal_by_action ON journal (action, subject);

-- An earlier release read this version, and today's reader refuses it.
ALTER TABLE reading ADD COLUMN unreadable INTEGER NOT NULL DEFAULT 0;

-- What a doubt would take off a saving.
ALTER TABLE account ADD COLUMN at_stake_t REAL;
ALTER TABLE finding ADD COLUMN at_stake_t REAL;
ALTER TABLE finding ADD COLUMN at_stake_money REAL;
ALTER TABLE reading_finding ADD COLUMN at_stake_t REAL;
ALTER TABLE reading_finding ADD COLUMN at_stake_money REAL;

-- The row's own `hours`, where they are not its span.
ALTER TABLE entry ADD COLUMN stated_h REAL;

-- Fuel on board at the row's end, as JSON: [[grade, remaining or null, bunkered], …]
ALTER TABLE entry ADD COLUMN stocks TEXT;
-- The heading of a column that looks like consumption and is not read, if it has a figure here.
ALTER TABLE entry ADD COLUMN unread_fuel TEXT;

-- In natural tonnes. `closing` is as in `account`.
CREATE TABLE balance (
    closing    INTEGER NOT NULL,
    month      INTEGER NOT NULL,
    ship       INTEGER NOT NULL REFERENCES ship,
    grade      TEXT NOT NULL,
    opening_t  REAL NOT NULL,
    bunkered_t REAL NOT NULL,
    consumed_t REAL NOT NULL,
    closing_t  REAL NOT NULL,
    residual_t REAL NOT NULL,
    PRIMARY KEY (closing, month, ship, grade)
) STRICT, WITHOUT ROWID;
CREATE INDEX balance_by_ship ON balance (ship, closing, month);

-- A file's former paths, and those of its copies, with the bytes that each had.
CREATE TABLE file_name (
    path   TEXT PRIMARY KEY,
    file   INTEGER NOT NULL REFERENCES file,
    sha256 TEXT NOT NULL
) STRICT, WITHOUT ROWID;
CREATE INDEX journal_by_sha256 ON journal (sha256);
CREATE INDEX reading_by_version ON reading (version);

-- The record that released a held month, and a hash of the month as it then stood.
ALTER TABLE account ADD COLUMN accepted INTEGER REFERENCES journal;
ALTER TABLE account ADD COLUMN accepted_as INTEGER;

-- A cache: the files in registry/ that are none of its tables.
CREATE TABLE stray_file (
    path TEXT PRIMARY KEY
) STRICT, WITHOUT ROWID;

-- Of an economy row's hours under way, those that are no economy steaming.
ALTER TABLE entry ADD COLUMN manoeuvre_h REAL;

-- Where a later version of its file has the row.
CREATE TABLE moved (
    kind     INTEGER NOT NULL,
    ship     INTEGER NOT NULL,
    at       INTEGER NOT NULL,
    reading  INTEGER NOT NULL REFERENCES reading,
    line     INTEGER NOT NULL,
    moved_by INTEGER NOT NULL REFERENCES reading,
    new_line INTEGER NOT NULL,
    PRIMARY KEY (kind, ship, at, reading, line)
) STRICT, WITHOUT ROWID;

ALTER TABLE entry ADD COLUMN ground_miles REAL;
ALTER TABLE payment ADD COLUMN person TEXT;

-- For the carbon intensity rating, and for §3.5.
ALTER TABLE account ADD COLUMN co2_t REAL;
ALTER TABLE account ADD COLUMN ground_miles REAL;
ALTER TABLE account ADD COLUMN log_miles REAL;
ALTER TABLE account ADD COLUMN near_minimum_h REAL;
ALTER TABLE account ADD COLUMN below_minimum_h REAL;

-- Comparisons read two years of these, and little else.
CREATE INDEX account_in_brief ON account (closing, month, ship, ship_group, holds, fuel_std_t, norm_t,
                                          saving_t, money, time_gain_h, co2_avoided_t);

-- The rest are caches and notes, on which no figure depends.

-- Each fault of a refused file. `place` is its column, from 1.
CREATE TABLE fault (
    path    TEXT NOT NULL,
    number  INTEGER NOT NULL,
    line    INTEGER NOT NULL,
    place   INTEGER NOT NULL,
    heading TEXT NOT NULL,
    reason  TEXT NOT NULL,
    PRIMARY KEY (path, number)
) STRICT, WITHOUT ROWID;

-- Each try at a row of decisions/. `in_file` until the row is deleted or tried again.
CREATE TABLE decision (
    path     TEXT NOT NULL,
    tried_ns INTEGER NOT NULL,
    in_file  INTEGER NOT NULL,
    line     INTEGER NOT NULL,
    kind     INTEGER NOT NULL,
    month    INTEGER NOT NULL,
    months   INTEGER NOT NULL,
    ship     TEXT NOT NULL,
    file     TEXT NOT NULL,
    reason   TEXT NOT NULL,
    by       TEXT NOT NULL,
    chain    INTEGER NOT NULL,
    saved_ns INTEGER NOT NULL,
    is_done  INTEGER NOT NULL,
    outcome  TEXT NOT NULL,
    PRIMARY KEY (path, tried_ns)
) STRICT;

CREATE TABLE last_change (
    kind       INTEGER NOT NULL,
    month      INTEGER NOT NULL,
    id         INTEGER NOT NULL,
    changed_ns INTEGER NOT NULL,
    PRIMARY KEY (kind, month, id)
) STRICT, WITHOUT ROWID;

DROP TABLE workbook;
CREATE TABLE paper (
    path        TEXT PRIMARY KEY,
    made_from   INTEGER NOT NULL,
    content     INTEGER NOT NULL,
    size        INTEGER NOT NULL,
    modified_ns INTEGER NOT NULL
) STRICT, WITHOUT ROWID;
