/* When a write fails, libxlsxwriter can report success and leave a cut sheet in a valid zip. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* Compresses the workbook `loose` to `path`. False unless every part is sound, and each sheet has
 * as many values as `cells` says. After a failure to write, `errno` has the cause. */
bool xlsx_check_and_pack(const char *loose, const size_t *cells, size_t sheets, const char *path);
