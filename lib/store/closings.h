/* Which months are closed, and which were. */
#pragma once

#include "model/journal.h"
#include "store/store.h"

/* Its record is 0 if the month is open. */
Closing store_closing(Store *store, Month month);
/* Its three months, and for the fourth the year's price too. */
bool store_quarter_is_closed(Store *store, Period quarter);
/* Those in force, or else those that were reopened; by month. */
void store_closings(Store *store, Month first, Month last, bool reopened, Closings *closings);

void store_close_month(Store *store, Month month, int64_t record, int64_t edition, double price);
/* `price` is empty if the year is closed on its provisional price. */
void store_freeze_year_price(Store *store, Month december, int64_t record, double price);
/* If the record completes the fourth quarter, keeps the accounts of the earlier open months. */
void store_freeze_year_base(Store *store, Month december, int64_t record);
/* Which copy of an earlier month's accounts that record rested on: a closing's; a negative one, for
 * a month that was open; or LIVE, if an earlier release kept none. */
int64_t store_accounts_as_of(Store *store, Month month, int64_t record);
void store_reopen_month(Store *store, Month month, int64_t record);

/* Records before this one were written by releases before 1.3.0, which paid by other rules. */
int64_t store_new_pay_rules_since(Store *store);
