/* The files that the planners read. They need no workspace. */
#pragma once

#include "input/table/table.h"
#include "model/plans.h"

extern const TableSpec VOYAGE_SPEC;
extern const TableSpec DRIVE_SPEC;

/* Each fills an empty list, and adds a fault for every impossible input. */
void voyages_read(const InputFile *file, const TableContext *context, Voyages *voyages);
void drives_read(const InputFile *file, const TableContext *context, Drives *drives);
