/* A made-up office with one ship, Alfa, which has the figures of unit/fleet.h and goes by the
 * curve. */
#pragma once

#include "support/fake_host.h"
#include "unit/suites.h"

#include "base/files.h"
#include "base/message.h"

/* A day at 15 kn saves 18 t. A tonne costs 1,000, and the captain has 1%. */
#define ECONOMY_DAY "economy,laden,360,3375,20"
#define NO_MILES_DAY "economy,laden,,3375,20"
#define PORT_DAY "port,laden,0,,6"
/* For ten such days. */
#define CAPTAINS_BONUS 1800.0

extern FakeOffice office;

/* With April 2025 imported: ten days of economy, of which the fifth is given, and twenty in port.
 */
void small_office_begin(const char *fifth_day);
/* Each saves a file and imports it. The log has so many of April's days, and its first are economy.
 */
void small_office_log(const char *path, int days, const char *fifth_day, int economy_days);
void small_office_edit(const char *path, const char *old, const char *replacement);
/* On April's first open doubt. */
void small_office_rule(RulingKind kind);
/* April's findings of that code. They last as long as the office. */
Findings small_office_findings(FindingCode code);
