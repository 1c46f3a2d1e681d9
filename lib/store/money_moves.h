/* What changes have done to the pay of finished months. */
#pragma once

#include "model/money_move.h"
#include "store/store.h"

void store_add_money_moves(Store *store, const MoneyMoves *moves);
/* Replaces the list with the month's since it was last reopened, the earliest first. */
void store_load_money_moves(Store *store, Month month, Arena *arena, MoneyMoves *moves);
/* NO_MONTH if no later month has any. */
Month store_next_month_moved(Store *store, Month after);

/* Until the trial ends, the parsed versions from `first` on rank in the opposite order. Ending it
 * undoes all that was written meanwhile. */
void store_try_other_order(Store *store, int64_t first);
void store_end_trial(Store *store);
