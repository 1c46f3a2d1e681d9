/* The net under all other checks: whatever moves a finished month's pay is told. */
#pragma once

#include "model/books.h"
#include "model/money_move.h"

/* Adds a move like `like` for each post that earns otherwise in its month. The books are a year's.
 */
void money_moves_find(const Books *before, const Books *after, MoneyMove like, Arena *arena,
                      MoneyMoves *moves);
/* Adds a finding for each file whose moves are part of one of over 2%, and were not put back. The
 * moves are one month's, the earliest first. */
void money_moves_tell(const MoneyMoves *moves, Findings *findings);
