/* Issuing a closed quarter's lists to pay. Each needs a transaction that writes. */
#pragma once

#include "job/workspace/workspace.h"

/* Records a list of all that is payable and on no list yet, if there is any. */
void issuing_list_the_rest(Workspace *workspace, Period quarter);
/* At an upgrade: the list that the earlier release last wrote for a closed quarter counts as
 * issued. */
void issuing_adopt_lists(Workspace *workspace);
