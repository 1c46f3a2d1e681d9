/* For lib/job/gather alone: the part of a period's books that money is worked out from. */
#pragma once

#include "job/gather/gather.h"
#include "model/money_move.h"

/* Begins the books with the period's closings and the whole fleet's accounts. */
void accounts_gather(Workspace *workspace, Period period, Books *books);
/* The same as they were before the revisions, with the prices and rates of `terms`. */
void accounts_gather_unrevised(Workspace *workspace, Period period, const Registry *terms,
                               const Revisions *revisions, Books *books);
