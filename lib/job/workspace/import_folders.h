/* The folders that files are imported from, and the kinds of table that each takes. */
#pragma once

#include "job/workspace/folders.h"
#include "model/row_header.h"

/* Adds the files of them all. */
void import_folders_scan(const char *workspace, Arena *arena, FoundFiles *files);
/* False, with a fault, if the file's folder does not take its kind of table. */
bool import_folder_takes(const char *path, FileKind kind, Faults *faults);
