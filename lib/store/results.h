/* Accounts, modes, legs and findings: today's, and the copies that closings froze. */
#pragma once

#include "model/account.h"
#include "model/journal.h"
#include "store/readings.h"

/* In place of a closing's record: the figures that follow the data. */
enum { LIVE = 0 };

/* Enough of a live account to see whether it moves. */
typedef struct {
    bool exists;
    double saving_t;
    double money;
    double power_index;
    double fuel_index;
    Holds holds;
    int64_t accepted;
    uint64_t accepted_as;
} MonthFigures;

typedef struct {
    size_t ship;
    Month month;
} ShipMonth;

typedef LIST(ShipMonth) ShipMonths;

MonthFigures store_month_figures(Store *store, size_t ship, Month month);
/* Replaces the ship-month's live results. `account` may be NULL. */
void store_save_month(Store *store, ShipMonth which, const Account *account, const Modes *modes,
                      const Legs *legs, const Findings *findings);
/* Any acceptance lapses. */
void store_set_holds(Store *store, ShipMonth which, Holds holds);
/* Each that has an account, or lacks one only for want of a registry row. */
void store_ship_months(Store *store, ShipMonths *months);
bool store_has_accounts(Store *store, int64_t closing, Month month);

/* Each adds a month's to the list, with texts in `arena`. */
void store_load_accounts(Store *store, int64_t closing, Month month, Arena *arena,
                         Accounts *accounts);
void store_load_past(Store *store, int64_t closing, Month month, Arena *arena, PastMonths *months);
void store_load_modes(Store *store, int64_t closing, Month month, Arena *arena, Modes *modes);
void store_load_findings(Store *store, int64_t closing, Month month, Arena *arena,
                         Findings *findings);
/* By ship and time. */
void store_load_legs(Store *store, Month first, Month last, Arena *arena, Legs *legs);

void store_add_reading_findings(Store *store, const Reading *reading, const Findings *findings);
bool store_reading_findings_differ(Store *store, const Reading *a, const Reading *b);
/* Those of the files that reach into the period, unless a later version has covered them. */
void store_load_reading_findings(Store *store, Period period, Arena *arena, Findings *findings);

void store_add_movement(Store *store, const Movement *movement);
void store_load_movements(Store *store, Period period, Movements *movements);

/* Copies the month's live results under the closing's record. */
void store_freeze_results(Store *store, Month month, int64_t closing);

/* Those of months that have no account, and of files that have rows in no other. */
void store_load_unreported_findings(Store *store, Arena *arena, Findings *findings);
