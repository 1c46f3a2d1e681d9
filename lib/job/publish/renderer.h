/* Making one output file after another, from books that are gathered once for as many as share
 * them. */
#pragma once

#include "job/gather/gather.h"
#include "model/overview.h"

/* Set the first three, and zero the rest. */
typedef struct {
    const Host *host;
    const char *folder;
    const Catalogue *catalogue;
    const Overview *overview; /* for the output files that need it */
    bool is_open;
    Workspace workspace; /* its own: an SQLite connection cannot cross a fork */
    Error error;
    BooksRequest request;
    Books books;
} Renderer;

typedef struct {
    bool is_finished;
    bool replaced;
    uint64_t content; /* a hash of what it shows */
    Error error;
} RenderResult;

/* Writes nothing if the output file would show what `content` stands for. */
void renderer_write(Renderer *renderer, const OutputFile *output, uint64_t content,
                    RenderResult *rendered);
void renderer_close(Renderer *renderer);
