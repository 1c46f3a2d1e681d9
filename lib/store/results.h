/* Accounts, modes, legs and movements: today's, and the copies that closings froze. */
#pragma once

#include "model/account.h"
#include "model/journal.h"
#include "store/parsed_versions.h"

typedef struct {
    size_t ship;
    Month month;
} ShipMonth;

typedef LIST(ShipMonth) ShipMonths;

/* The live one, or account_none. */
Account store_account(Store *store, ShipMonth which, Arena *arena);
/* Removes the ship-month's live results. False if it had none. */
bool store_clear_month(Store *store, ShipMonth which);
/* `account` may be NULL. */
void store_add_month(Store *store, ShipMonth which, const Account *account, const Modes *modes,
                     const Legs *legs, const Findings *findings);
/* The month must then be accounted again. */
void store_set_copy_of(Store *store, ShipMonth which, size_t other_ship);
/* Adds those of the month whose account is from a statement. */
void store_stated_months(Store *store, int64_t closing, Month month, ShipMonths *months);
bool store_has_accounts(Store *store, int64_t closing, Month month);

/* Each adds a month's to the list, with texts in `arena`. */
void store_load_accounts(Store *store, int64_t closing, Month month, Arena *arena,
                         Accounts *accounts);
void store_load_past(Store *store, int64_t closing, Month month, Arena *arena, PastMonths *months);
void store_load_modes(Store *store, int64_t closing, Month month, Arena *arena, Modes *modes);
/* By ship and time. */
void store_load_legs(Store *store, Month first, Month last, Arena *arena, Legs *legs);

void store_add_movement(Store *store, const Movement *movement);
void store_load_movements(Store *store, Period period, Movements *movements);

/* Copies the month's live results under the closing's record. */
void store_freeze_results(Store *store, Month month, int64_t closing);
void store_freeze_accounts(Store *store, Month month, int64_t closing);
