/* For lib/job/gather alone: the part of a period's books that money is worked out from. */
#pragma once

#include "job/gather/gather.h"

/* Begins the books with the period's closings and the whole fleet's accounts. */
void accounts_gather(Workspace *workspace, Period period, Books *books);
