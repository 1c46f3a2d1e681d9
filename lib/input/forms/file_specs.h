/* The descriptions of the tables that come into the inbox or office/. */
#pragma once

#include "model/table_spec.h"

#define AS_DECLARATION(kind, spec) extern const TableSpec spec;
FILE_KINDS(AS_DECLARATION)
#undef AS_DECLARATION

#define AS_ADDRESS(kind, spec) &(spec),

static inline const TableSpec *file_spec(FileKind kind)
{
    return (const TableSpec *const[]){FILE_KINDS(AS_ADDRESS)}[kind];
}
