/* Which output files a workspace should have. */
#pragma once

#include "job/publish/own_files.h"
#include "job/workspace/workspace.h"
#include "model/output_file.h"

/* Fills a zeroed catalogue. Papers that are made from the same books follow one another. */
void catalogue_draw_up(Workspace *workspace, OwnFiles *own, Catalogue *catalogue);
