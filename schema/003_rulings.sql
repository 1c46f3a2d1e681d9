-- Store format 3, of release 1.2.0.

-- Which time the row asked for its deed. Format 2 did not count, so each of its rows is given the
-- most that it can have been: too high a number repeats nothing.
ALTER TABLE decision ADD COLUMN occasion INTEGER NOT NULL DEFAULT 1;
UPDATE decision SET occasion = (
    SELECT count(DISTINCT line) FROM decision above
    WHERE (above.path, above.kind) = (decision.path, decision.kind) AND above.line <= decision.line
      AND (above.in_file OR NOT decision.in_file)
      AND (above.kind = 3 OR (above.month, above.months) = (decision.month, decision.months)));

-- The hours that the log lacks since the stock was last stated.
ALTER TABLE balance ADD COLUMN gap_h REAL NOT NULL DEFAULT 0;

-- Whether a run should leave a drafted layout for the file.
ALTER TABLE refused_file ADD COLUMN needs_draft INTEGER NOT NULL DEFAULT 0;

-- What the open doubts hold and could gain, and what strikes have taken off. NULL in a month that an
-- earlier release closed.
ALTER TABLE account ADD COLUMN held_t REAL;
ALTER TABLE account ADD COLUMN held_share REAL;
-- Earlier releases held a month whole, and so it stays until it is accounted again.
UPDATE account SET held_t = iif(holds != 0 AND saving_t > 0, saving_t, 0), held_share = holds != 0
WHERE closing = 0;
ALTER TABLE account ADD COLUMN could_gain_t REAL;
ALTER TABLE account ADD COLUMN struck_t REAL;
ALTER TABLE account ADD COLUMN is_struck_out INTEGER NOT NULL DEFAULT 0;
ALTER TABLE account ADD COLUMN copy_of INTEGER REFERENCES ship;

-- Days or fuel. The three bits are those of an incomplete log, no fuel and unread fuel.
ALTER TABLE account ADD COLUMN lacks_data INTEGER NOT NULL DEFAULT 0;
UPDATE account SET lacks_data = holds & (1 | 2 | 4096) != 0;
DROP INDEX account_in_brief;
CREATE INDEX account_in_brief ON account (closing, month, ship, ship_group, lacks_data, fuel_std_t,
                                          norm_t, saving_t, money, time_gain_h, co2_avoided_t);

-- The rest of a finding that can be ruled on. `row_keys` has 8 bytes for each row, lowest first.
CREATE TABLE doubt (
    closing      INTEGER NOT NULL,
    month        INTEGER NOT NULL,
    ship         INTEGER NOT NULL REFERENCES ship,
    number       INTEGER NOT NULL,
    id           TEXT NOT NULL,
    row_keys     BLOB NOT NULL,
    weight       INTEGER NOT NULL,
    what_if      INTEGER NOT NULL,
    start_time   INTEGER NOT NULL,
    end_time     INTEGER NOT NULL,
    note         TEXT NOT NULL,
    ruled_in     INTEGER REFERENCES journal,
    could_gain_t REAL,
    hours        REAL,
    miles        REAL,
    power_kw     REAL,
    fuel_t       REAL,
    what_if_figure REAL,
    PRIMARY KEY (closing, month, ship, number)
) STRICT, WITHOUT ROWID;

-- A confirmation or a strike, with the doubt as it then stood.
CREATE TABLE ruling (
    month      INTEGER NOT NULL,
    ship       INTEGER NOT NULL REFERENCES ship,
    record     INTEGER NOT NULL REFERENCES journal,
    kind       INTEGER NOT NULL,
    doubt      TEXT NOT NULL,
    row_keys   BLOB NOT NULL,
    code       TEXT NOT NULL,
    file       TEXT,
    line       INTEGER NOT NULL,
    at_stake_t REAL,
    figure     REAL, -- the doubt's what_if_figure
    PRIMARY KEY (month, ship, record)
) STRICT, WITHOUT ROWID;

-- Where the entry ends, in degrees north and east.
ALTER TABLE entry ADD COLUMN lat REAL;
ALTER TABLE entry ADD COLUMN lon REAL;
ALTER TABLE ship ADD COLUMN has_positions INTEGER NOT NULL DEFAULT 0;

-- Each personnel number and name that the crew list has had together, as they are compared, and
-- the editions that had them. Those with the same `person` are one person's.
CREATE TABLE listing (
    id        INTEGER PRIMARY KEY,
    person    INTEGER NOT NULL,
    number    TEXT NOT NULL,
    name      TEXT NOT NULL,
    first_day INTEGER NOT NULL,
    since     INTEGER NOT NULL,
    until     INTEGER
) STRICT;

CREATE TABLE former_group (
    name      TEXT PRIMARY KEY,
    successor TEXT NOT NULL
) STRICT, WITHOUT ROWID;

-- A fourth kind of file. The old column's CHECK allowed three.
ALTER TABLE reading ADD COLUMN wider_kind INTEGER NOT NULL DEFAULT 0 CHECK (wider_kind >= 0);
UPDATE reading SET wider_kind = kind;
ALTER TABLE reading DROP COLUMN kind;
ALTER TABLE reading RENAME COLUMN wider_kind TO kind;

CREATE TABLE passage (
    ship       INTEGER NOT NULL REFERENCES ship,
    departed   INTEGER NOT NULL,
    reading    INTEGER NOT NULL REFERENCES reading,
    line       INTEGER NOT NULL,
    turn       INTEGER NOT NULL,
    due        INTEGER,
    arrived    INTEGER,
    only_dates INTEGER NOT NULL,
    distance   REAL NOT NULL CHECK (distance > 0),
    cargo_t    REAL,
    reserve_h  REAL,
    voyage     TEXT NOT NULL,
    from_port  TEXT NOT NULL,
    to_port    TEXT NOT NULL,
    PRIMARY KEY (ship, departed, reading, line)
) STRICT, WITHOUT ROWID;

-- A payment may now be negative, and have a personnel number, a day and a document.
CREATE TABLE new_payment (
    reading    INTEGER NOT NULL REFERENCES reading,
    line       INTEGER NOT NULL,
    month      INTEGER NOT NULL, -- the period's first
    months     INTEGER NOT NULL CHECK (months IN (1, 3, 6, 12)),
    position   TEXT NOT NULL,
    ship       INTEGER REFERENCES ship,
    ship_group TEXT NOT NULL,
    amount     REAL NOT NULL,
    person     TEXT,
    number     TEXT,
    day        INTEGER,
    document   TEXT,
    PRIMARY KEY (reading, line)
) STRICT, WITHOUT ROWID;
INSERT INTO new_payment SELECT *, NULL, NULL, NULL FROM payment;
DROP TABLE payment;
ALTER TABLE new_payment RENAME TO payment;
ALTER TABLE decision ADD COLUMN doubt TEXT NOT NULL DEFAULT '';


-- The earlier months that were still open when a closing completed a fourth quarter. Their accounts
-- of that day are kept in `account`, under the closing's number with a minus.
CREATE TABLE year_base (
    closing INTEGER NOT NULL REFERENCES journal,
    month   INTEGER NOT NULL,
    PRIMARY KEY (closing, month)
) STRICT, WITHOUT ROWID;
-- The months whose closing a refused file bars, and its ship. Each run tries the file again.
ALTER TABLE refused_file ADD COLUMN first_barred INTEGER NOT NULL DEFAULT 0;
ALTER TABLE refused_file ADD COLUMN last_barred INTEGER NOT NULL DEFAULT 0;
ALTER TABLE refused_file ADD COLUMN ship TEXT NOT NULL DEFAULT '';
ALTER TABLE refused_file ADD COLUMN may_have_payments INTEGER NOT NULL DEFAULT 0;

-- Whether any of its entries may have a value in `port_h` or a later column. If none has, those
-- columns are not read.
ALTER TABLE ship ADD COLUMN has_rare_columns INTEGER NOT NULL DEFAULT 0;
UPDATE ship SET has_rare_columns = 1;
