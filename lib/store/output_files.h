/* What each output file was last made from, so that a run writes only those that have changed. */
#pragma once

#include "store/store.h"

typedef struct {
    bool exists;
    uint64_t made_from; /* a hash of all that it could depend on */
    uint64_t content;   /* and one of what it shows */
    int64_t size;
    int64_t modified_ns;
} OutputNote;

OutputNote store_output(Store *store, const char *path);
void store_note_output(Store *store, const char *path, OutputNote note);
void store_forget_output(Store *store, const char *path);
void store_list_outputs(Store *store, Arena *arena, Texts *paths);
/* `folder` ends with its slash. */
bool store_has_outputs_in(Store *store, const char *folder);
