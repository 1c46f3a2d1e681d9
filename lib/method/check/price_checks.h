/* A price that is over twice or under half its neighbour year's. It holds no tonne, so it belongs
 * to no ship's month; it holds the bonuses that rest on it, until it is mended or confirmed. */
#pragma once

#include "model/books.h"

/* Adds an open doubt for each. Two prices that are doubted for each other share its id. */
void prices_doubt(const Registry *registry, Findings *doubts);
/* Holds what rests on those that are still open, and tells of all that the books rest on. */
void prices_hold(Books *books, const Findings *doubts);
/* The first of them that has this id. False if none has. */
bool prices_find_doubt(const Registry *registry, DoubtId id, Finding *found);
