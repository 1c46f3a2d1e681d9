-- The journal and the kept files are the evidence. Everything else, the caches at the end
-- apart, follows from those two, and `verify` rebuilds it from them.
--
-- Times are seconds since 1970 on the workspace's clock. A month is 12 × year + its number − 1.
-- Small integers stand for the words that views.sql gives them. NULL is an empty figure.

-- Evidence -------------------------------------------------------------------------------------

CREATE TABLE journal (
    number        INTEGER PRIMARY KEY,
    batch         INTEGER NOT NULL,
    time          TEXT NOT NULL,
    user          TEXT NOT NULL,
    action        TEXT NOT NULL CHECK (action IN
                      ('registry', 'import', 'reread', 'withdraw', 'accept', 'close', 'reopen')),
    subject       TEXT NOT NULL,
    sha256        TEXT NOT NULL,
    modified_ns   INTEGER NOT NULL,
    layout        TEXT NOT NULL,
    skip_bad_rows INTEGER NOT NULL CHECK (skip_bad_rows IN (0, 1)),
    detail        TEXT NOT NULL,
    link          TEXT NOT NULL
) STRICT;
CREATE INDEX journal_by_action ON journal (action, subject);

-- A file is kept in zstd-compressed pieces, which the versions of a growing log share.
CREATE TABLE piece (
    id     INTEGER PRIMARY KEY,
    sha256 TEXT NOT NULL UNIQUE,
    zstd   BLOB NOT NULL
) STRICT;

CREATE TABLE kept_file (
    sha256 TEXT PRIMARY KEY,
    size   INTEGER NOT NULL CHECK (size >= 0)
) STRICT, WITHOUT ROWID;

CREATE TABLE kept_file_piece (
    kept_file TEXT NOT NULL REFERENCES kept_file,
    number    INTEGER NOT NULL,
    piece     INTEGER NOT NULL REFERENCES piece,
    PRIMARY KEY (kept_file, number)
) STRICT, WITHOUT ROWID;

-- What the files say. Rows are only ever added. --------------------------------------------------

CREATE TABLE ship (
    id      INTEGER PRIMARY KEY,
    name    TEXT NOT NULL,
    listed  INTEGER NOT NULL DEFAULT 1, -- in today's registry
    reach_s INTEGER NOT NULL DEFAULT 0  -- of its longest entry: how far a change can spread
) STRICT;

CREATE TABLE grade (
    id     INTEGER PRIMARY KEY,
    name   TEXT NOT NULL,
    listed INTEGER NOT NULL DEFAULT 1
) STRICT;

CREATE TABLE file (
    id           INTEGER PRIMARY KEY,
    path         TEXT NOT NULL UNIQUE,
    needs_reread INTEGER NOT NULL DEFAULT 0
) STRICT;
CREATE INDEX file_to_reread ON file (id) WHERE needs_reread;

-- A version of a file is read once, and again whenever a layout or the registry changes its sense.
CREATE TABLE reading (
    id         INTEGER PRIMARY KEY,
    file       INTEGER NOT NULL REFERENCES file,
    version    INTEGER NOT NULL REFERENCES journal,
    added      INTEGER NOT NULL REFERENCES journal,
    retired    INTEGER REFERENCES journal, -- by a withdrawal, or by the next reading
    kind       INTEGER NOT NULL CHECK (kind BETWEEN 0 AND 2),
    rank_ns    INTEGER NOT NULL,
    first_time INTEGER NOT NULL,
    last_time  INTEGER NOT NULL,
    row_count  INTEGER NOT NULL,
    digest     INTEGER NOT NULL,
    layout     TEXT NOT NULL,
    headings   TEXT NOT NULL
) STRICT;
CREATE INDEX reading_by_file ON reading (file);

CREATE TABLE reading_ship (
    reading    INTEGER NOT NULL REFERENCES reading,
    ship       INTEGER NOT NULL REFERENCES ship,
    first_time INTEGER NOT NULL,
    last_time  INTEGER NOT NULL,
    PRIMARY KEY (reading, ship)
) STRICT, WITHOUT ROWID;
CREATE INDEX reading_by_ship ON reading_ship (ship);

-- Its ship, reading and grades are not declared as foreign keys: looking them up for every row
-- would slow every import. Loading an entry checks them, and so does `verify`.
CREATE TABLE entry (
    ship       INTEGER NOT NULL,
    at         INTEGER NOT NULL, -- the start; for a report, the end
    reading    INTEGER NOT NULL,
    turn       INTEGER NOT NULL,
    line       INTEGER NOT NULL,
    span_s     INTEGER NOT NULL CHECK (span_s >= 0),
    form       INTEGER NOT NULL, -- span, report, day, or a span with one end from its hours
    activity   INTEGER NOT NULL,
    load       INTEGER NOT NULL,
    voyage     TEXT,
    cargo_t    REAL,
    miles      REAL NOT NULL CHECK (miles >= 0),
    power_kw   REAL,
    grade_1    INTEGER,
    fuel_1_t   REAL CHECK (fuel_1_t > 0),
    grade_2    INTEGER,
    fuel_2_t   REAL CHECK (fuel_2_t > 0),
    power_pct  REAL,
    underway_h REAL,
    port_h     REAL,
    more_fuel  TEXT, -- a third grade and on, as JSON: [[grade, tonnes], …]
    note       TEXT,
    PRIMARY KEY (ship, at, reading, turn)
) STRICT, WITHOUT ROWID;

CREATE TABLE statement (
    ship                  INTEGER NOT NULL REFERENCES ship,
    month                 INTEGER NOT NULL,
    reading               INTEGER NOT NULL REFERENCES reading,
    line                  INTEGER NOT NULL,
    underway_h            REAL NOT NULL CHECK (underway_h >= 0),
    port_h                REAL NOT NULL CHECK (port_h >= 0),
    miles                 REAL NOT NULL CHECK (miles >= 0),
    fuel_std_t            REAL NOT NULL CHECK (fuel_std_t >= 0),
    power_factor          REAL NOT NULL CHECK (power_factor >= 0),
    economy_laden_miles   REAL,
    economy_half_miles    REAL,
    economy_ballast_miles REAL,
    economy_laden_h       REAL,
    economy_half_h        REAL,
    economy_ballast_h     REAL,
    norm_t                REAL,
    result_t              REAL,
    technical_t           REAL,
    economy_t             REAL,
    result_pct            REAL,
    technical_pct         REAL,
    economy_pct           REAL,
    PRIMARY KEY (ship, month, reading)
) STRICT, WITHOUT ROWID;

CREATE TABLE payment (
    reading    INTEGER NOT NULL REFERENCES reading,
    line       INTEGER NOT NULL,
    month      INTEGER NOT NULL, -- the period's first
    months     INTEGER NOT NULL CHECK (months IN (1, 3, 6, 12)),
    position   TEXT NOT NULL,
    ship       INTEGER REFERENCES ship,
    ship_group TEXT NOT NULL,
    amount     REAL NOT NULL CHECK (amount >= 0),
    PRIMARY KEY (reading, line)
) STRICT, WITHOUT ROWID;

-- A row that a later version of its own file no longer has. Payments have ship 0 here and below.
CREATE TABLE dropped (
    kind       INTEGER NOT NULL,
    ship       INTEGER NOT NULL,
    at         INTEGER NOT NULL,
    reading    INTEGER NOT NULL REFERENCES reading,
    line       INTEGER NOT NULL,
    dropped_by INTEGER NOT NULL REFERENCES reading,
    PRIMARY KEY (kind, ship, at, reading, line, dropped_by)
) STRICT, WITHOUT ROWID;

-- Results ----------------------------------------------------------------------------------------

-- The rows that do not count, and why.
CREATE TABLE fate (
    kind      INTEGER NOT NULL,
    ship      INTEGER NOT NULL,
    at        INTEGER NOT NULL,
    reading   INTEGER NOT NULL REFERENCES reading,
    line      INTEGER NOT NULL,
    fate      INTEGER NOT NULL CHECK (fate BETWEEN 1 AND 3),
    beaten_by INTEGER REFERENCES reading,
    PRIMARY KEY (kind, ship, at, reading, line)
) STRICT, WITHOUT ROWID;

CREATE TABLE closed_month (
    month          INTEGER NOT NULL,
    closing        INTEGER NOT NULL REFERENCES journal,
    edition        INTEGER NOT NULL,
    price          REAL,
    year_price_by  INTEGER REFERENCES journal, -- the closing that froze the year's own price
    year_price     REAL,
    reopened       INTEGER REFERENCES journal,
    PRIMARY KEY (month, closing)
) STRICT, WITHOUT ROWID;
CREATE UNIQUE INDEX closed_now ON closed_month (month) WHERE reopened IS NULL;

-- Here and in the next two, `closing` is 0 for today's figures, which follow the data even in a
-- closed month, or else the journal record that froze a copy of them.
CREATE TABLE account (
    closing               INTEGER NOT NULL,
    month                 INTEGER NOT NULL,
    ship                  INTEGER NOT NULL REFERENCES ship,
    series                TEXT NOT NULL,
    ship_group            TEXT NOT NULL,
    method                INTEGER NOT NULL CHECK (method IN (0, 1)),
    from_statement        INTEGER NOT NULL CHECK (from_statement IN (0, 1)),
    power_source          INTEGER NOT NULL CHECK (power_source BETWEEN 0 AND 2),
    natural_costing       INTEGER NOT NULL CHECK (natural_costing IN (0, 1)),
    holds                 INTEGER NOT NULL,
    sketch                BLOB NOT NULL,
    capacity_t            REAL NOT NULL,
    power_kw              REAL NOT NULL,
    norm_main             REAL,
    norm_aux              REAL,
    norm_port             REAL,
    assigned_laden_kn     REAL NOT NULL,
    assigned_half_kn      REAL NOT NULL,
    assigned_ballast_kn   REAL NOT NULL,
    coverage              REAL NOT NULL,
    underway_h            REAL NOT NULL,
    port_h                REAL NOT NULL,
    miles                 REAL NOT NULL,
    fuel_std_t            REAL NOT NULL,
    power_factor          REAL NOT NULL,
    co2_per_std_t         REAL,
    economy_laden_h       REAL NOT NULL,
    economy_half_h        REAL NOT NULL,
    economy_ballast_h     REAL NOT NULL,
    economy_laden_miles   REAL NOT NULL,
    economy_half_miles    REAL NOT NULL,
    economy_ballast_miles REAL NOT NULL,
    economy_h             REAL NOT NULL,
    economy_miles         REAL NOT NULL,
    time_gain_h           REAL NOT NULL,
    norm_t                REAL,
    corrected_norm_t      REAL,
    result_t              REAL,
    saving_norm_t         REAL,
    saving_curve_t        REAL,
    saving_t              REAL,
    co2_avoided_t         REAL,
    price                 REAL,
    money                 REAL,
    bonus_t               REAL,
    power_index           REAL,
    fuel_index            REAL,
    PRIMARY KEY (closing, month, ship)
) STRICT, WITHOUT ROWID;

CREATE TABLE mode (
    closing             INTEGER NOT NULL,
    month               INTEGER NOT NULL,
    ship                INTEGER NOT NULL REFERENCES ship,
    number              INTEGER NOT NULL,
    start_time          INTEGER NOT NULL,
    end_time            INTEGER NOT NULL,
    voyage              TEXT NOT NULL,
    load                INTEGER NOT NULL CHECK (load BETWEEN 0 AND 2),
    file                TEXT NOT NULL,
    line                INTEGER NOT NULL,
    last_line           INTEGER NOT NULL,
    other_files         TEXT NOT NULL,
    grade               TEXT NOT NULL,
    verdict             INTEGER NOT NULL CHECK (verdict BETWEEN 0 AND 2),
    curve_verdict       INTEGER NOT NULL CHECK (curve_verdict BETWEEN 0 AND 3),
    cargo_t             REAL,
    hours               REAL NOT NULL,
    miles               REAL NOT NULL,
    assigned_kn         REAL NOT NULL,
    time_gain_h         REAL NOT NULL,
    assigned_t_per_mile REAL,
    economy_t_per_mile  REAL,
    saving_curve_t      REAL,
    saving_t            REAL,
    calorific_factor    REAL,
    natural_t           REAL,
    price               REAL,
    money               REAL,
    PRIMARY KEY (closing, month, ship, number)
) STRICT, WITHOUT ROWID;

CREATE TABLE finding (
    closing    INTEGER NOT NULL,
    month      INTEGER NOT NULL,
    ship       INTEGER NOT NULL REFERENCES ship,
    number     INTEGER NOT NULL,
    code       TEXT NOT NULL,
    file       TEXT,
    line       INTEGER NOT NULL,
    last_line  INTEGER NOT NULL,
    like_count INTEGER NOT NULL,
    text       TEXT,
    other_text TEXT,
    figure_1   REAL, figure_2 REAL, figure_3 REAL, figure_4 REAL, figure_5 REAL, figure_6 REAL,
    PRIMARY KEY (closing, month, ship, number)
) STRICT, WITHOUT ROWID;

-- About a file as a whole. Keyed so that a period finds those that reach into it.
CREATE TABLE reading_finding (
    last_time  INTEGER NOT NULL,
    reading    INTEGER NOT NULL REFERENCES reading,
    ship       INTEGER REFERENCES ship,
    number     INTEGER NOT NULL,
    code       TEXT NOT NULL,
    file       TEXT,
    line       INTEGER NOT NULL,
    last_line  INTEGER NOT NULL,
    like_count INTEGER NOT NULL,
    text       TEXT,
    other_text TEXT,
    figure_1   REAL, figure_2 REAL, figure_3 REAL, figure_4 REAL, figure_5 REAL, figure_6 REAL,
    PRIMARY KEY (last_time, reading, number)
) STRICT, WITHOUT ROWID;

CREATE TABLE leg (
    month      INTEGER NOT NULL,
    ship       INTEGER NOT NULL REFERENCES ship,
    number     INTEGER NOT NULL,
    activity   INTEGER NOT NULL,
    start_time INTEGER NOT NULL,
    end_time   INTEGER NOT NULL,
    load       INTEGER NOT NULL CHECK (load BETWEEN 0 AND 2),
    voyage     TEXT NOT NULL,
    file       TEXT NOT NULL,
    line       INTEGER NOT NULL,
    last_line  INTEGER NOT NULL,
    hours      REAL NOT NULL,
    miles      REAL NOT NULL,
    PRIMARY KEY (month, ship, number)
) STRICT, WITHOUT ROWID;

-- How corrections, withdrawals and registry changes moved a month.
CREATE TABLE movement (
    month        INTEGER NOT NULL,
    ship         INTEGER NOT NULL REFERENCES ship,
    record       INTEGER NOT NULL REFERENCES journal,
    before_t     REAL,
    after_t      REAL,
    before_money REAL,
    after_money  REAL,
    PRIMARY KEY (month, ship, record)
) STRICT, WITHOUT ROWID;

-- Caches: emptying them costs time and changes no figure. ----------------------------------------

CREATE TABLE seen_file (
    path        TEXT PRIMARY KEY,
    size        INTEGER NOT NULL,
    modified_ns INTEGER NOT NULL,
    changed_ns  INTEGER NOT NULL
) STRICT, WITHOUT ROWID;

CREATE TABLE refused_file (
    path        TEXT PRIMARY KEY,
    line        INTEGER NOT NULL,
    cause       TEXT NOT NULL,
    fault_count INTEGER NOT NULL,
    first_month INTEGER NOT NULL,
    last_month  INTEGER NOT NULL
) STRICT, WITHOUT ROWID;

CREATE TABLE month_change (
    month   INTEGER PRIMARY KEY,
    changes INTEGER NOT NULL
) STRICT;

CREATE TABLE workbook (
    period      TEXT PRIMARY KEY,
    made_from   INTEGER NOT NULL,
    size        INTEGER NOT NULL,
    modified_ns INTEGER NOT NULL
) STRICT, WITHOUT ROWID;

CREATE TABLE last_run (
    id      INTEGER PRIMARY KEY CHECK (id = 1),
    time    TEXT NOT NULL,
    outcome TEXT NOT NULL
) STRICT;
