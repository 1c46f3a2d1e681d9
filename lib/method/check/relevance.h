/* Which of a period's findings still concern anyone, now that the months' states are known. */
#pragma once

#include "model/books.h"

/* Drops those that say nothing any more, and makes notes of those that nobody need act on. */
void findings_weigh(Books *books);
