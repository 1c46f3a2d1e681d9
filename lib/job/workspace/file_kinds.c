#include "job/workspace/file_kinds.h"

#include "base/phrase.h"
#include "base/text.h"

static const Spellings LITTER[] = {
    /* Hidden files, and the locks and backups of office programs */
    ".*|~*|*~|*.tmp|*.temp|*.bak|*.xlk|*.swp|*.sb-*-*",
    SPELT("a backup's name", "backup of *.xl*"),
    /* Downloads and copies that are not finished */
    "*.part|*.filepart|*.partial|*.crdownload|*.download|*.opdownload|*.!sync|*.!ut",
    /* File servers */
    "#recycle|#snapshot|@recycle|@recently-snapshot|@eadir|@tmp|@__thumb|*@syno*|lost+found|"
    "dfsrprivate|network trash folder|temporary items",
    /* Windows and macOS */
    "$recycle.bin|recycler|system volume information|thumbs.db|ehthumbs.db|desktop.ini|*.lnk|*.url|"
    "*zone.identifier|__macosx",
    /* The version that lost when two people saved at once */
    SPELT("a sync conflict's name", "*.sync-conflict-*|*conflicted copy*"),
};

#define NO_TABLES                                                                                  \
    "*.pdf|*.djvu|*.xps|*.jpg|*.jpeg|*.png|*.gif|*.bmp|*.tif|*.tiff|*.heic|*.webp|*.doc|*.docx|"   \
    "*.odt|*.rtf|*.ppt|*.pptx|*.odp|*.mp3|*.mp4|*.mov|*.avi|*.sig|*.p7s"

static bool matches_any(const char *patterns, const char *name)
{
    Arena arena = {0};
    const char *folded = text_fold(&arena, name);
    char *rest = arena_text(&arena, patterns);
    bool matches = false;
    while (rest != NULL && !matches)
        matches = text_matches(strsep(&rest, "|"), folded);
    arena_free(&arena);
    return matches;
}

/* Excel saves to a name like 4F2A1C00 and then renames it. Digits alone may be a date. */
static bool is_excel_temporary(const char *name)
{
    enum { LENGTH = 8 };
    return strlen(name) == LENGTH && strspn(name, "0123456789ABCDEF") == LENGTH &&
           (strspn(name, "0123456789") < LENGTH || text_ends(name, "000") ||
            text_ends(name, "100"));
}

bool name_is_litter(const char *name)
{
    for (size_t i = 0; i < COUNT(LITTER); i++)
        if (matches_any(phrase_in(LITTER[i], ENGLISH), name) ||
            matches_any(phrase_in(LITTER[i], RUSSIAN), name))
            return true;
    return is_excel_temporary(name);
}

bool name_is_no_table(const char *name)
{
    return matches_any(NO_TABLES, name);
}
