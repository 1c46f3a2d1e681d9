-- What auditors may query; docs/audits.md describes each view. They are dropped and made again
-- after every migration, so that their names and columns outlast changes to the tables.

CREATE VIEW v_journal AS
SELECT number, time, user, action, subject, sha256, detail, link FROM journal;

CREATE VIEW v_files AS
SELECT j.subject AS file,
       row_number() OVER (PARTITION BY j.subject ORDER BY j.number) AS version,
       j.number AS record, j.time AS imported, j.user, j.sha256, k.size,
       CASE WHEN j.action = 'registry' THEN iif(j.sha256 = '', 'removed', 'registry')
            WHEN EXISTS (SELECT 1 FROM parsed_version r WHERE r.version = j.number AND r.retired IS NULL)
            THEN 'imported' ELSE 'withdrawn' END AS state
FROM journal j LEFT JOIN kept_file k USING (sha256)
WHERE j.action IN ('import', 'registry');

-- Not for auditors: the columns that the kinds of row share.
CREATE VIEW row_source AS
SELECT r.id AS parsed, f.path AS file, r.version AS record,
       iif(r.retired IS NULL, NULL, iif(j.action = 'withdraw', 'withdrawn', 'reread')) AS retired
FROM parsed_version r JOIN file f ON f.id = r.file LEFT JOIN journal j ON j.number = r.retired;

CREATE VIEW row_state AS
SELECT t.kind, t.ship, t.at, t.parsed, t.line, s.file AS superseded_by,
       CASE t.status WHEN 1 THEN 'repeat' WHEN 2 THEN 'corrected' ELSE 'superseded' END AS state
FROM row_status t LEFT JOIN row_source s ON s.parsed = t.beaten_by;

CREATE VIEW v_entries AS
SELECT ship.name AS ship, s.file, s.record, iif(e.line < 1 << 30, e.line, e.line % (1 << 21)) AS line,
       coalesce(s.retired, t.state, 'counts') AS state, t.superseded_by,
       CASE e.form WHEN 1 THEN 'report' WHEN 2 THEN 'day' ELSE 'span' END AS time_form,
       iif(e.form = 1, NULL, datetime(e.at, 'unixepoch')) AS start_time,
       datetime(e.at + e.span_s, 'unixepoch') AS end_time,
       CASE e.activity WHEN 0 THEN 'full' WHEN 1 THEN 'economy' WHEN 2 THEN 'reduced'
            WHEN 3 THEN 'manoeuvre' WHEN 4 THEN 'port' WHEN 5 THEN 'waiting' ELSE 'repair' END AS mode,
       CASE e.load WHEN 0 THEN 'laden' WHEN 1 THEN 'half' WHEN 2 THEN 'ballast' END AS load,
       e.voyage, e.cargo_t, e.miles, e.power_kw, e.power_pct, e.underway_h, e.port_h,
       coalesce(e.fuel_1_t, 0) + coalesce(e.fuel_2_t, 0)
           + (SELECT total(value ->> 1) FROM json_each(e.more_fuel)) AS fuel_t,
       e.note, e.stated_h, iif(e.line < 1 << 30, NULL, (e.line >> 21) - 512) AS sheet,
       e.lat, e.lon
FROM entry e JOIN ship ON ship.id = e.ship JOIN row_source s ON s.parsed = e.parsed
LEFT JOIN row_state t ON (t.kind, t.ship, t.at, t.parsed, t.line) = (0, e.ship, e.at, e.parsed, e.line);

CREATE VIEW v_entry_fuel AS
WITH burn AS (
    SELECT ship, at, parsed, line, grade_1 AS grade, fuel_1_t AS fuel_t FROM entry
    UNION ALL SELECT ship, at, parsed, line, grade_2, fuel_2_t FROM entry
    UNION ALL SELECT ship, at, parsed, line, value ->> 0, value ->> 1 FROM entry, json_each(more_fuel))
SELECT ship.name AS ship, s.file, s.record, iif(b.line < 1 << 30, b.line, b.line % (1 << 21)) AS line,
       coalesce(s.retired, t.state, 'counts') AS state,
       grade.name AS grade, b.fuel_t
FROM burn b JOIN ship ON ship.id = b.ship JOIN grade ON grade.id = b.grade
JOIN row_source s ON s.parsed = b.parsed
LEFT JOIN row_state t ON (t.kind, t.ship, t.at, t.parsed, t.line) = (0, b.ship, b.at, b.parsed, b.line);

CREATE VIEW v_statements AS
SELECT ship.name AS ship, printf('%04d-%02d', m.month / 12, m.month % 12 + 1) AS month,
       s.file, s.record, iif(m.line < 1 << 30, m.line, m.line % (1 << 21)) AS line,
       coalesce(s.retired, t.state, 'counts') AS state, t.superseded_by,
       m.underway_h, m.port_h, m.miles, m.fuel_std_t, m.power_factor,
       m.economy_laden_miles, m.economy_laden_h, m.economy_half_miles, m.economy_half_h,
       m.economy_ballast_miles, m.economy_ballast_h, m.norm_t, m.result_t, m.technical_t,
       m.economy_t, m.result_pct, m.technical_pct, m.economy_pct
FROM statement m JOIN ship ON ship.id = m.ship JOIN row_source s ON s.parsed = m.parsed
LEFT JOIN row_state t ON (t.kind, t.ship, t.parsed, t.line) = (1, m.ship, m.parsed, m.line);

CREATE VIEW v_passages AS
SELECT ship.name AS ship, datetime(p.departed, 'unixepoch') AS departed,
       datetime(p.due, 'unixepoch') AS due, datetime(p.arrived, 'unixepoch') AS arrived,
       p.distance, p.cargo_t, p.reserve_h, p.voyage, p.from_port, p.to_port,
       s.file, s.record, iif(p.line < 1 << 30, p.line, p.line % (1 << 21)) AS line,
       coalesce(s.retired, t.state, 'counts') AS state, t.superseded_by
FROM passage p JOIN ship ON ship.id = p.ship JOIN row_source s ON s.parsed = p.parsed
LEFT JOIN row_state t ON (t.kind, t.ship, t.at, t.parsed, t.line) = (3, p.ship, p.departed, p.parsed, p.line);

CREATE VIEW v_payments AS
SELECT p.period, p.position, ship.name AS ship, nullif(p."group", '') AS ship_group, p.amount,
       s.file, s.record, iif(p.line < 1 << 30, p.line, p.line % (1 << 21)) AS line,
       coalesce(s.retired, t.state, 'counts') AS state, t.superseded_by, nullif(p.person, '') AS person,
       nullif(p.number, '') AS number, date(p.date, 'unixepoch') AS date, nullif(p.document, '') AS document
FROM payment p LEFT JOIN ship ON ship.id = p.ship JOIN row_source s ON s.parsed = p.parsed
LEFT JOIN row_state t ON (t.kind, t.ship, t.parsed, t.line) = (2, 0, p.parsed, p.line);

CREATE VIEW v_closings AS
SELECT printf('%04d-%02d', c.month / 12, c.month % 12 + 1) AS month,
       c.closing AS record, j.time AS closed, j.user AS closed_by, j.link, c.price, c.year_price,
       (SELECT detail FROM journal WHERE number = j.batch AND action = 'accept') AS accepted_because,
       r.time AS reopened, r.user AS reopened_by, r.detail AS reopened_because
FROM closed_month c JOIN journal j ON j.number = c.closing LEFT JOIN journal r ON r.number = c.reopened;

CREATE VIEW v_account_history AS
SELECT ship.name AS ship, printf('%04d-%02d', a.month / 12, a.month % 12 + 1) AS month,
       CASE WHEN a.closing = 0 THEN iif(c.closing IS NULL, 'open', 'if reopened')
            ELSE iif(a.closing = c.closing, 'closed', 'reopened') END AS state,
       nullif(a.closing, 0) AS record, a.series, a.ship_group,
       iif(a.method = 0, 'norm', 'curve') AS method,
       iif(a.from_statement, 'statement', 'log') AS source,
       CASE a.power_source WHEN 0 THEN 'logged' WHEN 1 THEN 'estimated' ELSE 'stated' END AS power,
       a.holds != 0 AND a.accepted IS NULL AND coalesce(a.held_t + a.held_share, 1) > 0 AS held,
       a.coverage, a.capacity_t, a.power_kw, a.norm_main, a.norm_aux,
       a.norm_port, a.assigned_laden_kn, a.assigned_half_kn, a.assigned_ballast_kn,
       a.underway_h, a.port_h, a.miles, a.fuel_std_t, a.power_factor, a.economy_h, a.economy_miles,
       a.time_gain_h, a.norm_t, a.corrected_norm_t, a.result_t, a.saving_norm_t, a.saving_curve_t,
       a.saving_t, a.co2_avoided_t, a.price, a.money AS saving_money, a.at_stake_t, a.accepted,
       iif(a.closing = 0 AND a.accepted IS NULL, a.held_t, 0.0) AS held_t,
       coalesce(a.could_gain_t, 0.0) AS could_gain_t, coalesce(a.struck_t, 0.0) AS struck_t
FROM account a JOIN ship ON ship.id = a.ship
LEFT JOIN closed_month c ON c.month = a.month AND c.reopened IS NULL
WHERE a.closing >= 0;

CREATE VIEW v_accounts AS
SELECT * FROM v_account_history WHERE state IN ('open', 'closed');

CREATE VIEW v_rulings AS
SELECT ship.name AS ship, printf('%04d-%02d', r.month / 12, r.month % 12 + 1) AS month, r.doubt,
       iif(r.kind = 1, 'confirmed', 'struck') AS ruling,
       CASE WHEN EXISTS (SELECT 1 FROM doubt d WHERE d.closing = coalesce(c.closing, 0)
                         AND (d.month, d.ship, d.ruled_in) = (r.month, r.ship, r.record)) THEN 'stands'
            WHEN r.is_general AND EXISTS (SELECT 1 FROM doubt d WHERE d.closing = 0 AND d.ruled_in = r.record) THEN 'stands'
            WHEN EXISTS (SELECT 1 FROM ruling later WHERE later.record > r.record
                         AND later.doubt = r.doubt
                         AND (later.is_general OR (later.month, later.ship) = (r.month, r.ship))) THEN 'replaced'
            ELSE 'lapsed' END AS state,
       r.code, r.file, nullif(iif(r.line < 1 << 30, r.line, r.line % (1 << 21)), 0) AS line, r.at_stake_t,
       r.record, j.time, j.user, j.detail AS reason
FROM ruling r JOIN ship ON ship.id = r.ship JOIN journal j ON j.number = r.record
LEFT JOIN closed_month c ON c.month = r.month AND c.reopened IS NULL;

CREATE VIEW v_modes AS
SELECT ship.name AS ship, printf('%04d-%02d', m.month / 12, m.month % 12 + 1) AS month, m.number,
       m.verdict = 0 AS counted, datetime(m.start_time, 'unixepoch') AS start_time,
       datetime(m.end_time, 'unixepoch') AS end_time, m.voyage,
       CASE m.load WHEN 0 THEN 'laden' WHEN 1 THEN 'half' ELSE 'ballast' END AS load,
       m.hours, m.miles, m.assigned_kn, m.time_gain_h, m.saving_curve_t, m.saving_t, m.grade,
       m.natural_t, m.money AS saving_money, m.file,
       iif(m.line < 1 << 30, m.line, m.line % (1 << 21)) AS line,
       iif(m.last_line < 1 << 30, m.last_line, m.last_line % (1 << 21)) AS last_line
FROM mode m JOIN ship ON ship.id = m.ship
LEFT JOIN closed_month c ON c.month = m.month AND c.reopened IS NULL
WHERE m.closing = coalesce(c.closing, 0);

CREATE VIEW v_movements AS
SELECT ship.name AS ship, printf('%04d-%02d', m.month / 12, m.month % 12 + 1) AS month,
       m.record, j.time, j.user, j.action, j.subject, m.before_t, m.after_t, m.before_money, m.after_money
FROM movement m JOIN ship ON ship.id = m.ship JOIN journal j ON j.number = m.record;
