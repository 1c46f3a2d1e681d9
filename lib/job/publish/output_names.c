#include "job/publish/output_names.h"

#include "base/digest.h"
#include "base/files.h"
#include "base/text.h"
#include "job/publish/output_kinds.h"

/* Windows opens no file of such a name, whatever its ending. */
static bool is_windows_device(const char *folded)
{
    return text_among(folded, "con|prn|aux|nul") ||
           (strlen(folded) == strlen("com1") && is_digit(folded[3]) &&
            (text_starts(folded, "com") || text_starts(folded, "lpt")));
}

/* Two names may differ only in what a file's name cannot hold, or a name may be "Q1". Only an
 * output file that comes by itself can afford to tell a hyphen from a space: the other names are
 * promised. */
static const char *part_for(Arena *arena, const char *name, bool is_asked_for)
{
    if (name == NULL || name[0] == '\0')
        return "";
    const char *safe = text_for_file_name(arena, name);
    bool is_clear =
        strlen(safe) == strlen(name) &&
        !text_among(text_fold(arena, safe), "01|02|03|04|05|06|07|08|09|10|11|12|q1|q2|q3|q4|h1|h2|"
                                            "bonus|audit|balance|findings|missed|norms|cii|en|ru");
    is_clear = is_clear && (is_asked_for || !is_windows_device(text_fold(arena, safe)));
    for (size_t i = 0; is_clear && !is_asked_for && name[i] != '\0'; i++)
        is_clear = safe[i] != '-' || name[i] == ' ';
    return is_clear ? arena_format(arena, "-%s", safe)
                    : arena_format(
                          arena, is_asked_for ? "-%s-%04x" : "-%s-%08x", safe,
                          (unsigned)(hash_text(0, name) & (is_asked_for ? 0xFFFF : 0xFFFFFFFF)));
}

const char *output_asked_path(Arena *arena, const Registry *registry, const OutputFile *output)
{
    const OutputSpec *spec = output_spec(output->kind);
    return arena_format(arena, "%s/%d/%s%s%s%s%s.%s",
                        spec->place == IN_PAYROLL ? "payroll" : "reports",
                        month_year(output->period.first), period_text(output->period).text,
                        spec->suffix, part_for(arena, output->group, true),
                        part_for(arena, ship_name(registry, output->ship), true),
                        output->language == registry->settings.language ? ""
                        : output->language == RUSSIAN                   ? "-ru"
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

static bool take_ship(Arena *arena, const Registry *registry, const char *rest, OutputFile *output)
{
    for (size_t ship = 0; ship <= registry->ships.count; ship++) {
        output->ship = ship == 0 ? NO_SHIP : ship - 1;
        const char *after = rest;
        if ((ship == 0 ||
             take_part(&after, part_for(arena, ship_name(registry, output->ship), true))) &&
            text_among(after, ".xlsx|-en.xlsx|-ru.xlsx")) {
            output->language = after[0] == '.'   ? registry->settings.language
                               : after[1] == 'r' ? RUSSIAN
                                                 : ENGLISH;
            return true;
        }
    }
    return false;
}

bool output_asked_by_path(Arena *arena, const Registry *registry, const char *path,
                          OutputFile *output)
{
    const char *rest = path_name(path);
    *output = (OutputFile){.was_asked_for = true, .path = path};
    if (!period_parse(arena_slice(arena, rest, strnlen(rest, strlen("2025-03"))),
                      &output->period) &&
        !period_parse(arena_slice(arena, rest, strnlen(rest, strlen("2025"))), &output->period))
        return false;
    if (!take_part(&rest, period_text(output->period).text))
        return false;
    for (OutputKind kind = 0; kind < OUTPUT_KINDS && output->kind == OUTPUT_WORKBOOK; kind++)
        if (output_spec(kind)->can_be_asked_for && take_part(&rest, output_spec(kind)->suffix))
            output->kind = kind;
    if (take_ship(arena, registry, rest, output))
        return true;
    EACH (posting, &registry->postings) {
        const char *after = rest;
        output->group = posting->group;
        if (take_part(&after, part_for(arena, posting->group, true)) &&
            take_ship(arena, registry, after, output))
            return true;
    }
    return false;
}

const char *output_own_path(Arena *arena, const Registry *registry, const OutputFile *output)
{
    const OutputSpec *spec = output_spec(output->kind);
    if (spec->path != NULL)
        return spec->path;
    if (output->period.kind == 0)
        return arena_format(arena, "reports/%s/%s.%s", spec->folder,
                            part_for(arena, ship_name(registry, output->ship), false) + 1,
                            spec->ending);
    if ((output->kind == OUTPUT_WORKBOOK && output->group == NULL) || spec->place == IN_PAYROLL)
        return output_asked_path(arena, registry, output);
    return arena_format(
        arena, "reports/%d/%s/%s%s%s%s.%s", month_year(output->period.first), spec->folder,
        period_text(output->period).text, part_for(arena, output->group, false),
        part_for(arena, ship_name(registry, output->ship), false), spec->suffix, spec->ending);
}
