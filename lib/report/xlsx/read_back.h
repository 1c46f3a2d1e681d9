/* When a write fails, libxlsxwriter can report success and leave a cut sheet in a valid zip. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* Whether every part of the workbook is sound, and each sheet has as many values as `cells` says.
 */
bool xlsx_is_whole(const char *path, const size_t *cells, size_t sheets);
