/* An index of a list by a text that many of its items may share. */
#pragma once

#include "base/map.h"

/* A zeroed index is empty. */
typedef struct {
    Map latest;
    LIST(size_t) before;
} Chains;

/* For each item of the list in turn. One whose key is "" is in no chain. */
void chains_add(Chains *chains, const char *key);
void chains_free(Chains *chains);

/* Sets `at` to the index of each item that has the key, the latest first. */
// NOLINTBEGIN(bugprone-macro-parentheses): a declarator takes none
#define EACH_IN_CHAIN(at, chains, key)                                                             \
    for (size_t at = map_get_text(&(chains)->latest, key); at < (chains)->before.count;            \
         at = (chains)->before.items[at])
// NOLINTEND(bugprone-macro-parentheses)
