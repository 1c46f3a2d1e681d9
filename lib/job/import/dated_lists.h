/* Lists to pay that were dated where they lie, in payroll/. They are imported like any other. */
#pragma once

#include "input/document/document.h"
#include "job/workspace/folders.h"
#include "job/workspace/workspace.h"

/* Whether the file may have payments that no run has taken yet. */
bool dated_list_waits(Workspace *workspace, const char *path);
/* Adds those that do. */
void dated_lists_scan(Workspace *workspace, Arena *arena, FoundFiles *files);
/* Reads the file as it is now, into a zeroed document. */
void dated_list_read(Workspace *workspace, const char *path, Document *document);
