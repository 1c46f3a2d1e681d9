/* What is to be done, from all that the front page knows. */
#pragma once

#include "model/overview.h"

/* Fills `overview->todos`. What stops other work comes first, then what has most money waiting on
 * it, and last the closings. */
void todos_list(Overview *overview);
