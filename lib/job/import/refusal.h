/* Files that are refused: their faults shown, and kept for `status`, the findings and the front
 * page. */
#pragma once

#include "input/document/document.h"
#include "job/workspace/workspace.h"
#include "model/status.h"

/* What the document itself tells of a refusal: its ship, the months that it bars, and its kind. */
Refusal refusal_of_document(const Registry *registry, const Document *document);
/* Of `like`, all counts but the path and the faults. */
void refusal_note(Workspace *workspace, const Faults *faults, Refusal like);
/* All those in a folder of the workspace, but for the paths in `kept`. */
void refusals_forget_in(Workspace *workspace, const char *folder, const Map *kept);
