/* For lib/report/html alone. Users' text reaches a page only through these. */
#pragma once

#include "report/report.h"

/* For an element's content, or an attribute's value in double quotes. */
void html_text(Buffer *out, const char *text);
void html_element(Buffer *out, const char *tag, const char *text);
/* A path from the page, and the place in it after its last #. */
void html_link(Buffer *out, const char *link, const char *text);

void html_chart(Buffer *out, const Chart *chart, Language language, bool is_paired);
