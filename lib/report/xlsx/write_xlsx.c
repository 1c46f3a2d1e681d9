/* A report as a workbook, written, checked and published. */
#include "report/write.h"

#include "base/files.h"
#include "base/text.h"
#include "report/xlsx/pages.h"
#include "report/xlsx/read_back.h"
#include "report/xlsx/sheet.h"

#include <errno.h>
#include <unistd.h>

static lxw_error write_sheets(Report *report, lxw_workbook *workbook, size_t *cells)
{
    size_t count = report->sheets.count;
    SheetLayout *layouts = arena_new(&report->arena, count, sizeof *layouts);
    for (size_t i = 0; i < count; i++)
        layouts[i] = sheet_lay_out(report->sheets.items[i]);
    Styles styles = {.workbook = workbook, .language = report->language};
    lxw_error error = LXW_NO_ERROR;
    for (size_t i = 0; i < count; i++) {
        if (error == LXW_NO_ERROR)
            error = xlsx_write_sheet(&styles, report->sheets.items[i], &layouts[i], &cells[i]);
        sheet_layout_free(&layouts[i]);
    }
    return error;
}

static lxw_error write_draft(Report *report, const char *path, const char *scratch, size_t *cells)
{
    Arena *arena = &report->arena;
    lxw_workbook *workbook =
        workbook_new_opt(path, &(lxw_workbook_options){.constant_memory = LXW_TRUE,
                                                       .tmpdir = arena_text(arena, scratch)});
    if (workbook == NULL)
        out_of_memory();
    workbook_set_properties(
        workbook,
        &(lxw_doc_properties){.title = text_printable(arena, report->sheets.items[0]->title),
                              .author = arena_text(arena, "slowsteam"),
                              .created = (time_t)LARGER(report->dated, DAY)});
    lxw_error error = write_sheets(report, workbook, cells);
    lxw_error closing = workbook_close(workbook);
    return error != LXW_NO_ERROR ? error : closing;
}

/* The library does not say which write failed. */
static bool check_temporary_folder(size_t bytes, const char *path, Error *error)
{
    static const char block[64 * KIB] = {0};
    Error cause = {0};
    int file = files_open_nameless(&cause);
    for (size_t done = 0; file >= 0 && done < bytes && error_is_clear(&cause); done += sizeof block)
        if (!files_write_all(file, block, sizeof block))
            files_blame_temporary_folder(&cause);
    if (file >= 0)
        close(file);
    return error_is_clear(&cause) ||
           error_set(error, ERROR_SYSTEM, "cannot write %s: %s", path, cause.message);
}

static bool explain_failure(const char *path, lxw_error failure, int cause, const size_t *cells,
                            size_t sheets, Error *error)
{
    enum { BYTES_A_CELL = 200 };
    size_t needed = MIB;
    for (size_t i = 0; i < sheets; i++)
        needed += BYTES_A_CELL * cells[i];
    if (!check_temporary_folder(needed, path, error))
        return false;
    if (cause == ENOSPC || cause == EFBIG || cause == EDQUOT || cause == EIO) {
        errno = cause;
        return error_from_errno(error, "cannot write %s", path);
    }
    return error_set(
        error, ERROR_SYSTEM, "cannot write %s: %s", path,
        failure != LXW_NO_ERROR
            ? lxw_strerror(failure)
            : DEFERRED("it came out incomplete; is its disk, or the temporary folder's, full?"));
}

static bool write_and_publish(Report *report, const char *scratch, const char *path, bool *replaced,
                              Error *error)
{
    const char *draft = draft_create(&report->arena, path, error);
    if (draft == NULL)
        return false;
    pages_part_sheets(report);
    size_t sheets = report->sheets.count;
    size_t *cells = arena_new(&report->arena, sheets, sizeof *cells);
    errno = 0;
    lxw_error failure = write_draft(report, draft, scratch, cells);
    int cause = errno;
    if (failure == LXW_NO_ERROR && xlsx_is_whole(draft, cells, sheets))
        return draft_publish(draft, path, replaced, error);
    unlink(draft);
    return explain_failure(path, failure, cause, cells, sheets, error);
}

/* The library's temporary files have names for a moment, and a kill can leave them behind. In a
 * folder of our own they can be told from other programs', and swept. */
bool report_write_workbook(Report *report, const char *path, bool *replaced, Error *error)
{
    Error cause = {0};
    const char *scratch = files_make_scratch(&report->arena, &cause);
    if (scratch == NULL)
        return error_set(error, ERROR_SYSTEM, "cannot write %s: %s", path, cause.message);
    bool written = write_and_publish(report, scratch, path, replaced, error);
    rmdir(scratch);
    return written;
}
