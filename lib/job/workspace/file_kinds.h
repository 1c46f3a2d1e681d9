/* Telling by its name that a file is not meant for us. */
#pragma once

#include <stdbool.h>

/* A file or folder that a file server, a browser, a sync client or an office program has left. */
bool name_is_litter(const char *name);
/* A user's own file that cannot hold a table, such as a scan. An archive or a letter can. */
bool name_is_no_table(const char *name);
