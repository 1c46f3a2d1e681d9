#include "job/publish/press.h"

#include "base/files.h"
#include "base/text.h"
#include "job/publish/paper_kinds.h"
#include "report/write.h"

#include <errno.h>
#include <unistd.h>

static const Books *books_for(Press *press, BooksRequest request)
{
    BooksRequest held = press->request;
    if (press->books.registry == NULL || held.ship != NULL || request.ship != NULL ||
        held.group != request.group || held.period.kind != request.period.kind ||
        held.period.first != request.period.first || held.with_modes != request.with_modes) {
        books_free(&press->books);
        press->request = request;
        gather_books(&press->workspace, &request, &press->books);
    }
    return &press->books;
}

static void fill(Press *press, Proof *proof)
{
    const Paper *paper = proof->paper;
    const PaperSpec *spec = paper_spec(paper->kind);
    if (spec->source == FROM_FLEETS_YEAR) {
        proof->books = books_for(press, (BooksRequest){paper->period, .with_modes = true});
    } else if (spec->source == FROM_BOOKS) {
        const char *ship = paper->ship == NO_SHIP
                               ? NULL
                               : ship_name(workspace_registry(proof->workspace), paper->ship);
        proof->books = books_for(
            press, (BooksRequest){paper->period, ship, paper->group,
                                  .with_modes = books_show_modes(paper->period, ship != NULL)});
    }
    if (workspace_is_sound(proof->workspace))
        spec->fill(proof);
}

/* The parent holds the lock, so the store stays as it is from one paper to the next. */
void press_deliver(Press *press, const Paper *paper, uint64_t content, Delivery *delivery)
{
    Workspace *workspace = &press->workspace;
    if (!press->is_open)
        workspace_open(workspace, press->host, press->folder, OPEN_TO_READ, &press->error);
    press->is_open = true;
    Proof proof = {workspace, press->catalogue, press->overview, .paper = paper};
    if (error_is_clear(&press->error)) {
        proof.report = report_new(text_ends(paper->path, ".xlsx")  ? FORMAT_XLSX
                                  : text_ends(paper->path, ".csv") ? FORMAT_CSV
                                                                   : FORMAT_HTML,
                                  paper->language, &workspace_registry(workspace)->settings);
        fill(press, &proof);
    }
    if (error_is_clear(&press->error) && workspace_is_sound(workspace) &&
        proof.report->sheets.count > 0) {
        const char *path = workspace_path(workspace, paper->path);
        delivery->content = hash_text(report_hash(proof.report), press->host->version);
        if (delivery->content != content &&
            files_make_folder(path_folder(&proof.report->arena, path), &delivery->error))
            report_save(proof.report, path, &delivery->replaced, &delivery->error);
    } else if (error_is_clear(&press->error) && paper->kind == PAPER_LETTER) {
        const char *path = workspace_path(workspace, paper->path);
        if (unlink(path) != 0 && errno != ENOENT)
            error_from_errno(&delivery->error, "cannot remove %s, which is out of date", path);
    }
    error_adopt(&delivery->error, &press->error);
    proof_free(&proof);
    delivery->is_finished = true;
}

void press_close(Press *press)
{
    books_free(&press->books);
    if (press->is_open)
        workspace_close(&press->workspace);
}
