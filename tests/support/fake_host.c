#include "support/fake_host.h"

#include "base/files.h"
#include "job/nightly.h"
#include "job/verify.h"

#include <fcntl.h>
#include <ftw.h>
#include <stdio.h>
#include <sys/stat.h>

static void require(const FakeOffice *office, bool is_done)
{
    if (is_done)
        return;
    fprintf(stderr, "%s: %s\n", office->folder, office->error.message);
    abort();
}

static void set_no_language(Language language)
{
    (void)language;
}

static void show_no_faults(const Faults *faults)
{
    (void)faults;
}

static void show_no_progress(Phrase stage, size_t done, size_t total)
{
    (void)stage, (void)done, (void)total;
}

static bool never_stop(void)
{
    return false;
}

static void run_in_turn(const Tasks *tasks)
{
    tasks->meanwhile(tasks->context);
    for (size_t task = 0; task < tasks->count; task++)
        tasks->run(tasks->context, task, (char *)tasks->results + task * tasks->result_size);
}

void fake_office_begin(FakeOffice *office)
{
    Time now = month_start(month_make(2026, 3));
    *office = (FakeOffice){.host = {.version = "test",
                                    .user = "tester",
                                    .now = now,
                                    .now_utc = now,
                                    .set_language = set_no_language,
                                    .show_faults = show_no_faults,
                                    .show_progress = show_no_progress,
                                    .should_stop = never_stop,
                                    .run_tasks = run_in_turn}};
    const char *top = getenv("TMPDIR");
    office->folder = mkdtemp(
        arena_format(&office->arena, "%s/slowsteam-test-XXXXXX", top != NULL ? top : "/tmp"));
    require(office, office->folder != NULL);
}

static int remove_one(const char *path, const struct stat *status, int kind, struct FTW *place)
{
    (void)status, (void)kind, (void)place;
    return remove(path);
}

void fake_office_end(FakeOffice *office)
{
    require(office, nftw(office->folder, remove_one, 8, FTW_DEPTH | FTW_PHYS) == 0);
    arena_free(&office->arena);
}

void fake_office_save(FakeOffice *office, const char *path, const char *text)
{
    const char *location = path_join(&office->arena, office->folder, path);
    if (text == NULL) {
        remove(location);
        return;
    }
    mkdir(path_folder(&office->arena, location), 0700);
    FILE *file = fopen(location, "w");
    require(office, file != NULL && fputs(text, file) >= 0 && fclose(file) == 0);
    office->host.now = office->host.now_utc += MINUTE;
    const struct timespec times[] = {{office->host.now}, {office->host.now}};
    require(office, utimensat(AT_FDCWD, location, times, 0) == 0);
}

Workspace *fake_office_open(FakeOffice *office, Purpose purpose)
{
    office->host.started_ns = stamp_now_ns();
    require(office, workspace_open(&office->workspace, &office->host, office->folder, purpose,
                                   &office->error));
    return &office->workspace;
}

void fake_office_close(FakeOffice *office)
{
    require(office, office->workspace.lock < 0 || workspace_commit(&office->workspace));
    workspace_close(&office->workspace);
}

size_t fake_office_import(FakeOffice *office)
{
    ImportOutcome outcome = {0};
    require(office, import_run(fake_office_open(office, OPEN_TO_WRITE),
                               &(ImportRequest){.layout = ""}, &outcome));
    size_t refused = outcome.refused;
    import_outcome_free(&outcome);
    fake_office_close(office);
    return refused;
}

size_t fake_office_run(FakeOffice *office)
{
    NightOutcome night = {0};
    require(office, nightly_run(fake_office_open(office, OPEN_TO_WRITE),
                                &(ImportRequest){.layout = ""}, NULL, &night));
    size_t refused = night.import.refused;
    night_outcome_free(&night);
    workspace_close(&office->workspace);
    return refused;
}

const char *fake_office_verify(FakeOffice *office)
{
    Verification result = {0};
    require(office, verify_store(fake_office_open(office, OPEN_TO_VERIFY), NULL, &result));
    const char *first = result.differences.list.count == 0
                            ? ""
                            : arena_text(&office->arena, result.differences.list.items[0].text);
    differences_free(&result.differences);
    fake_office_close(office);
    return first;
}
