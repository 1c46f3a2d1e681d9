/* Where each output file is kept, and which one a workbook's name stands for. */
#pragma once

#include "model/output_file.h"
#include "model/registry.h"

/* reports/2025/2025-03-KIND-GROUP-SHIP-LANGUAGE.xlsx, with only the parts that set it apart from
 * the period's own workbook. */
const char *output_asked_path(Arena *arena, const Registry *registry, const OutputFile *output);
/* Fills in the output file that has that path, if any has. */
bool output_asked_by_path(Arena *arena, const Registry *registry, const char *path,
                          OutputFile *output);

/* For one that comes by itself. */
const char *output_own_path(Arena *arena, const Registry *registry, const OutputFile *output);
