/* Blank tables for a new workspace, made from the tables' own descriptions. */
#pragma once

#include "base/buffer.h"
#include "input/log/log_fields.h"
#include "input/registry/registry_tables.h"

/* A header, as the spreadsheets of that language open it best. */
void template_write_header(const TableSpec *spec, Language language, Buffer *out);
void log_write_template(Language language, Buffer *out);
/* The prices get blank rows for `year` and the year before. */
void registry_write_template(RegistryTable table, Language language, int year, Buffer *out);

enum { USUAL_LOG_FIELD_COUNT = 9 };
extern const LogField USUAL_LOG_FIELDS[USUAL_LOG_FIELD_COUNT];
