/* The fields that DNV's OVD log abstract has and our own log has not. See docs/layouts.md. */
#pragma once

#include "input/log/log_cells.h"

/* Sets the mode by the order, the hours under way and the power, where the layout has those fields.
 * Needs the entry's time, hours, miles and power. */
bool ovd_complete(LogReader *reader, Entry *entry);
/* A later row for the same ship, time and event corrects the earlier one. */
void ovd_replace_earlier(LogReader *reader, size_t ship, const Entry *entry);
/* After the last row: a finding that lists the orders that were not economy. */
void ovd_note_orders(LogReader *reader);
