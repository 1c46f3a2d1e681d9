/* For lib/job/gather alone: the passages of a period's books, as each month's closing left them. */
#pragma once

#include "job/workspace/workspace.h"
#include "model/books.h"

/* Fills `books->passages` with those that arrived from `first` to `last`, and with what each saved.
 */
void gather_passages(Workspace *workspace, Month first, Month last, Books *books);
