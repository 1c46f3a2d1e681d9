/* Where each paper is kept, and which one a workbook's name stands for. */
#pragma once

#include "model/paper.h"
#include "model/registry.h"

/* reports/2025/2025-03-KIND-GROUP-SHIP-LANGUAGE.xlsx, with only the parts that set it apart from
 * the period's own workbook. */
const char *paper_asked_path(Arena *arena, const Registry *registry, const Paper *paper);
/* Fills in the paper that has that path, if any has. */
bool paper_asked_by_path(Arena *arena, const Registry *registry, const char *path, Paper *paper);

/* For one that comes by itself. */
const char *paper_own_path(Arena *arena, const Registry *registry, const Paper *paper);
