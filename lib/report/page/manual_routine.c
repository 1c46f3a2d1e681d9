/* The routine, from docs/. The build turns its Markdown into HTML. */
#include "report/page/manual.h"

#include "report/page/parts.h"

#include <string.h>

extern const char embedded_routine_html[];
extern const char embedded_guide_ru_html[];

/* The title and each heading under it begin a section. */
void manual_add_routine(Report *report)
{
    const char *rest = report->language == RUSSIAN ? embedded_guide_ru_html : embedded_routine_html;
    while (rest != NULL) {
        const char *title = rest + strlen("<h2>");
        const char *body = title + strcspn(title, "\n");
        rest = strstr(body, "<h2>");
        Sheet *sheet = section_new(report, "");
        sheet->name = sheet->title = arena_slice(&report->arena, title, strcspn(title, "<"));
        sheet_note(sheet,
                   rest == NULL ? body : arena_slice(&report->arena, body, (size_t)(rest - body)));
        LIST_LAST(&sheet->blocks)->is_markup = true;
    }
}
