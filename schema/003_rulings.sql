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
