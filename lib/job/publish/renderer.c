#include "job/publish/renderer.h"

#include "base/files.h"
#include "base/text.h"
#include "job/publish/output_kinds.h"
#include "report/links.h"
#include "report/write.h"

#include <errno.h>
#include <unistd.h>

static const Books *books_for(Renderer *renderer, BooksRequest request)
{
    BooksRequest held = renderer->request;
    if (renderer->books.registry == NULL || held.ship != NULL || request.ship != NULL ||
        held.group != request.group || held.period.kind != request.period.kind ||
        held.period.first != request.period.first || held.with_modes != request.with_modes) {
        books_free(&renderer->books);
        renderer->request = request;
        gather_books(&renderer->workspace, &request, &renderer->books);
    }
    return &renderer->books;
}

static void fill(Renderer *renderer, RenderInputs *inputs)
{
    const OutputFile *output = inputs->output;
    const OutputSpec *spec = output_spec(output->kind);
    if (spec->source == FROM_FLEETS_YEAR) {
        inputs->books = books_for(renderer, (BooksRequest){output->period, .with_modes = true});
    } else if (spec->source == FROM_BOOKS) {
        const char *ship = output->ship == NO_SHIP
                               ? NULL
                               : ship_name(workspace_registry(inputs->workspace), output->ship);
        inputs->books = books_for(
            renderer, (BooksRequest){output->period, ship, output->group,
                                     .with_modes = books_show_modes(output->period, ship != NULL)});
    }
    if (workspace_is_sound(inputs->workspace))
        spec->fill(inputs);
}

/* The parent holds the lock, so the store stays as it is from one output file to the next. */
void renderer_write(Renderer *renderer, const OutputFile *output, uint64_t content,
                    RenderResult *rendered)
{
    Workspace *workspace = &renderer->workspace;
    if (!renderer->is_open)
        workspace_open(workspace, renderer->host, renderer->folder, OPEN_TO_READ, &renderer->error);
    renderer->is_open = true;
    RenderInputs inputs = {workspace, renderer->catalogue, renderer->overview, .output = output};
    if (error_is_clear(&renderer->error)) {
        inputs.report = report_new(text_ends(output->path, ".xlsx")  ? FORMAT_XLSX
                                   : text_ends(output->path, ".csv") ? FORMAT_CSV
                                                                     : FORMAT_HTML,
                                   output->language, &workspace_registry(workspace)->settings);
        report_place(inputs.report, renderer->catalogue, output);
        fill(renderer, &inputs);
    }
    if (error_is_clear(&renderer->error) && workspace_is_sound(workspace) &&
        inputs.report->sheets.count > 0) {
        const char *path = workspace_path(workspace, output->path);
        rendered->content = hash_text(report_hash(inputs.report), renderer->host->version);
        if (rendered->content != content &&
            files_make_folder(path_folder(&inputs.report->arena, path), &rendered->error))
            report_save(inputs.report, path, &rendered->replaced, &rendered->error);
    } else if (error_is_clear(&renderer->error) && output->kind == OUTPUT_LETTER) {
        const char *path = workspace_path(workspace, output->path);
        if (unlink(path) != 0 && errno != ENOENT)
            error_from_errno(&rendered->error, "cannot remove %s, which is out of date", path);
    }
    error_adopt(&rendered->error, &renderer->error);
    render_inputs_free(&inputs);
    rendered->is_finished = true;
}

void renderer_close(Renderer *renderer)
{
    books_free(&renderer->books);
    if (renderer->is_open)
        workspace_close(&renderer->workspace);
}
