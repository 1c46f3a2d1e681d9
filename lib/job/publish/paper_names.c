#include "job/publish/paper_names.h"

#include "base/digest.h"
#include "base/files.h"
#include "base/text.h"
#include "job/publish/paper_kinds.h"

/* Two names may differ only in what a file's name cannot hold, or a name may be "Q1". Only a paper
 * that comes by itself can afford to tell a hyphen from a space: the other names are promised. */
static const char *part_for(Arena *arena, const char *name, bool is_asked_for)
{
    if (name == NULL || name[0] == '\0')
        return "";
    const char *safe = text_for_file_name(arena, name);
    bool is_clear =
        strlen(safe) == strlen(name) &&
        !text_among(text_fold(arena, safe), "01|02|03|04|05|06|07|08|09|10|11|12|q1|q2|q3|q4|h1|h2|"
                                            "bonus|audit|balance|findings|missed|cii|en|ru");
    for (size_t i = 0; is_clear && !is_asked_for && name[i] != '\0'; i++)
        is_clear = safe[i] != '-' || name[i] == ' ';
    return is_clear ? arena_format(arena, "-%s", safe)
                    : arena_format(
                          arena, is_asked_for ? "-%s-%04x" : "-%s-%08x", safe,
                          (unsigned)(hash_text(0, name) & (is_asked_for ? 0xFFFF : 0xFFFFFFFF)));
}

const char *paper_asked_path(Arena *arena, const Registry *registry, const Paper *paper)
{
    const PaperSpec *spec = paper_spec(paper->kind);
    return arena_format(arena, "%s/%d/%s%s%s%s%s.%s",
                        spec->place == IN_PAYROLL ? "payroll" : "reports",
                        month_year(paper->period.first), period_text(paper->period).text,
                        spec->suffix, part_for(arena, paper->group, true),
                        part_for(arena, ship_name(registry, paper->ship), true),
                        paper->language == registry->settings.language ? ""
                        : paper->language == RUSSIAN                   ? "-ru"
                                                                       : "-en",
                        spec->ending);
}

/* Steps over the part, if the rest of a name begins with the whole of it. */
static bool take_part(const char **rest, const char *part)
{
    bool is_there =
        part[0] != '\0' && text_starts(*rest, part) && strchr("-.", (*rest)[strlen(part)]) != NULL;
    *rest += is_there ? strlen(part) : 0;
    return is_there;
}

static bool take_ship(Arena *arena, const Registry *registry, const char *rest, Paper *paper)
{
    for (size_t ship = 0; ship <= registry->ships.count; ship++) {
        paper->ship = ship == 0 ? NO_SHIP : ship - 1;
        const char *after = rest;
        if ((ship == 0 ||
             take_part(&after, part_for(arena, ship_name(registry, paper->ship), true))) &&
            text_among(after, ".xlsx|-en.xlsx|-ru.xlsx")) {
            paper->language = after[0] == '.'   ? registry->settings.language
                              : after[1] == 'r' ? RUSSIAN
                                                : ENGLISH;
            return true;
        }
    }
    return false;
}

bool paper_asked_by_path(Arena *arena, const Registry *registry, const char *path, Paper *paper)
{
    const char *rest = path_name(path);
    *paper = (Paper){.was_asked_for = true, .path = path};
    if (!period_parse(arena_slice(arena, rest, strnlen(rest, strlen("2025-03"))), &paper->period) &&
        !period_parse(arena_slice(arena, rest, strnlen(rest, strlen("2025"))), &paper->period))
        return false;
    if (!take_part(&rest, period_text(paper->period).text))
        return false;
    for (PaperKind kind = 0; kind < PAPER_KINDS && paper->kind == PAPER_WORKBOOK; kind++)
        if (paper_spec(kind)->can_be_asked_for && take_part(&rest, paper_spec(kind)->suffix))
            paper->kind = kind;
    if (take_ship(arena, registry, rest, paper))
        return true;
    EACH (posting, &registry->postings) {
        const char *after = rest;
        paper->group = posting->group;
        if (take_part(&after, part_for(arena, posting->group, true)) &&
            take_ship(arena, registry, after, paper))
            return true;
    }
    return false;
}

const char *paper_own_path(Arena *arena, const Registry *registry, const Paper *paper)
{
    const PaperSpec *spec = paper_spec(paper->kind);
    if (spec->path != NULL)
        return spec->path;
    if (paper->period.kind == 0)
        return arena_format(arena, "reports/%s/%s.%s", spec->folder,
                            part_for(arena, ship_name(registry, paper->ship), false) + 1,
                            spec->ending);
    if ((paper->kind == PAPER_WORKBOOK && paper->group == NULL) || spec->place == IN_PAYROLL)
        return paper_asked_path(arena, registry, paper);
    return arena_format(
        arena, "reports/%d/%s/%s%s%s%s.%s", month_year(paper->period.first), spec->folder,
        period_text(paper->period).text, part_for(arena, paper->group, false),
        part_for(arena, ship_name(registry, paper->ship), false), spec->suffix, spec->ending);
}
