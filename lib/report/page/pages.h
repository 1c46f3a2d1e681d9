/* Each fills a new report with a page. What it is made from must outlive the report. */
#pragma once

#include "model/overview.h"
#include "model/passage.h"
#include "report/report.h"

void page_at_front(Report *report, const Overview *overview);
void page_of_period(Report *report, const Books *books);
/* `year` is one ship's. */
void page_of_ship(Report *report, const Explanation *year);
void page_of_orders(Report *report, const SpeedOrders *orders);
/* Whether there is anything to ask the ship. */
bool letter_is_due(const Overview *overview, size_t ship);
void page_of_letter(Report *report, const Overview *overview, size_t ship);
