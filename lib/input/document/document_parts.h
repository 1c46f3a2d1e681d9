/* For lib/input alone: the parts of reading a document that differ by its kind. */
#pragma once

#include "base/digest.h"
#include "input/document/document.h"
#include "input/document/recognise.h"

NextHeader document_read_log(Document *document, Source *source, const Recognition *found,
                             const TableContext *context, CellReader *cells);
/* The sheet that only sums the others up, or 0. */
int document_find_summary(const Document *document);
void document_finish_log(Document *document, const Registry *registry);

static inline void document_count_in(Document *document, const RowHeader *header, const char *ship,
                                     const char *note)
{
    const int64_t place[] = {header->at,   header->until, header->line,
                             header->turn, header->form,  (int64_t)header->content};
    document->digest =
        hash_text(hash_text(hash_bytes(document->digest, place, sizeof place), ship), note);
    document->first = SMALLER(document->first, header->at);
    document->last = LARGER(document->last, header->until);
    document->rows++;
}

static inline void document_forget_rows(Document *document)
{
    document->rows = document->digest = 0;
    document->first = INT64_MAX;
    document->last = INT64_MIN;
}
