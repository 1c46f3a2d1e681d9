/* What each paper was last made from, so that a run writes only those that have changed. */
#pragma once

#include "store/store.h"

typedef struct {
    bool exists;
    uint64_t made_from; /* a hash of all that it could depend on */
    uint64_t content;   /* and one of what it shows */
    int64_t size;
    int64_t modified_ns;
} PaperNote;

PaperNote store_paper(Store *store, const char *path);
void store_note_paper(Store *store, const char *path, PaperNote note);
void store_forget_paper(Store *store, const char *path);
void store_list_papers(Store *store, Arena *arena, Texts *paths);
/* `folder` ends with its slash. */
bool store_has_papers_in(Store *store, const char *folder);
