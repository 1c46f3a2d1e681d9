/* §1.1.1: an economy mode burns less a mile than full speed does. */
#pragma once

#include "method/check/doubts.h"

/* Needs the result's logged month, and lists that again if it doubts any rows. */
void mode_check(Doubts *doubts);
