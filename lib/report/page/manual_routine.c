/* The routine, from docs/. The build turns its Markdown into HTML. */
#include "report/page/manual.h"

#include "base/embedded.h"
#include "report/page/parts.h"

#include <string.h>

EMBED_TEXT(ROUTINE_IN_ENGLISH, "routine.html");
EMBED_TEXT(ROUTINE_IN_RUSSIAN, "guide.ru.html");

/* The title and each heading under it begin a section. */
void manual_add_routine(Report *report)
{
    report->home = "index.html";
    const char *rest = report->language == RUSSIAN ? ROUTINE_IN_RUSSIAN : ROUTINE_IN_ENGLISH;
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
