#include "libreoffice.h"

#include "base/files.h"
#include "base/text.h"
#include "base/zip_xml.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <signal.h>
#include <stdio.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { LONGEST_S = 120, MOST_MEMORY_MIB = 2048, POLLS_A_SECOND = 50, NOT_INSTALLED = 127 };

#define SETTING(path, name, value)                                                                 \
    "<item oor:path=\"/org.openoffice.Office." path "\"><prop oor:name=\"" name                    \
    "\" oor:op=\"fuse\"><value>" value "</value></prop></item>"

/* No macro runs, no link is followed, and each formula keeps the value that its author saw. In the
 * last two settings, 1 means never. */
static const char *const SETTINGS[] = {
    "<oor:items xmlns:oor=\"http://openoffice.org/2001/registry\">",
    SETTING("Common/Security/Scripting", "DisableMacrosExecution", "true"),
    SETTING("Common/Security/Scripting", "MacroSecurityLevel", "3"),
    SETTING("Common/Security/Scripting", "BlockUntrustedRefererLinks", "true"),
    SETTING("Calc/Content/Update", "Link", "1"),
    SETTING("Calc/Formula/Load", "ODFRecalcMode", "1"),
    "</oor:items>"};

static bool save(Spill *bytes, const char *path, Error *error)
{
    char block[64 * KIB];
    int file = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600);
    bool is_written = file >= 0;
    for (size_t at = 0; is_written && at < bytes->size; at += sizeof block)
        is_written = files_write_all(file, block, spill_read(bytes, at, block, sizeof block));
    is_written = (file < 0 || close(file) == 0) && is_written;
    return is_written || files_blame_temporary_folder(error);
}

static bool make_profile(Arena *arena, const char *scratch, Error *error)
{
    const char *folder = path_join(arena, scratch, "profile/user");
    Spill settings = {0};
    for (size_t i = 0; i < COUNT(SETTINGS); i++)
        spill_add(&settings, SETTINGS[i], strlen(SETTINGS[i]));
    bool is_made = files_make_folder(folder, error) &&
                   save(&settings, path_join(arena, folder, "registrymodifications.xcu"), error);
    spill_free(&settings);
    return is_made;
}

/* It gets a process group of its own, so that all of it can be ended. The parent has threads, so
 * nothing here may allocate. */
static _Noreturn void become_libreoffice(const char *scratch, char **arguments, char **environment)
{
    int nothing = open("/dev/null", O_RDWR | O_CLOEXEC);
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
        dup2(nothing, stream);
    setpgid(0, 0);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    setrlimit(RLIMIT_DATA, &(struct rlimit){MOST_MEMORY_MIB * MIB, MOST_MEMORY_MIB * MIB});
    setrlimit(RLIMIT_CPU, &(struct rlimit){LONGEST_S, LONGEST_S});
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    if (chdir(scratch) == 0)
        execvpe(arguments[0], arguments, environment);
    _exit(NOT_INSTALLED);
}

/* Returns its exit status, or -1 if it was killed. */
static int wait_for(pid_t child)
{
    siginfo_t end = {0};
    for (int polls = 0; polls < LONGEST_S * POLLS_A_SECOND; polls++) {
        if (waitid(P_PID, (id_t)child, &end, WEXITED | WNOHANG | WNOWAIT) != 0 || end.si_pid != 0)
            break;
        nanosleep(&(struct timespec){.tv_nsec = NANOSECONDS / POLLS_A_SECOND}, NULL);
    }
    kill(-child, SIGKILL);
    while (waitpid(child, NULL, 0) < 0 && errno == EINTR)
        continue;
    return end.si_code == CLD_EXITED ? end.si_status : -1;
}

static const char *profile_option(Arena *arena, const char *scratch)
{
    Buffer option = {0};
    buffer_add_text(&option, "-env:UserInstallation=file://");
    for (const char *at = scratch; *at != '\0'; at++)
        if (is_ascii_letter(*at) || is_digit(*at) || strchr("/.-_", *at) != NULL)
            buffer_add_char(&option, *at);
        else
            buffer_format(&option, "%%%02X", (unsigned char)*at);
    buffer_add_text(&option, "/profile");
    return buffer_finish(&option, arena);
}

/* With fixed surroundings, so that whoever runs us gets the same conversion. */
static int run(Arena *arena, const char *scratch, const char *name)
{
    const char *path = getenv("PATH");
    char *environment[] = {arena_format(arena, "PATH=%s", path != NULL ? path : "/usr/bin:/bin"),
                           arena_format(arena, "HOME=%s", scratch),
                           arena_format(arena, "TMPDIR=%s", scratch),
                           arena_text(arena, "LC_ALL=C.UTF-8"), NULL};
    /* Left to choose, it would take a damaged workbook for a text file. */
    const char *filter = text_ends(name, ".xls") ? "--infilter=MS Excel 97" : "--infilter=calc8";
    const char *words[] = {
        "soffice",      profile_option(arena, scratch), "--headless", "--norestore", filter,
        "--convert-to", "xlsx:Calc MS Excel 2007 XML",  name};
    char *arguments[COUNT(words) + 1] = {0};
    for (size_t i = 0; i < COUNT(words); i++)
        arguments[i] = arena_text(arena, words[i]);
    pid_t child = fork();
    if (child == 0)
        become_libreoffice(scratch, arguments, environment);
    return child < 0 ? -1 : wait_for(child);
}

static void load(const char *path, Spill *bytes)
{
    char block[64 * KIB];
    Spill file = spill_of_file(path);
    for (size_t at = 0; at < file.size; at += sizeof block)
        spill_add(bytes, block, spill_read(&file, at, block, sizeof block));
    error_adopt(&bytes->error, &file.error);
    spill_free(&file);
}

static int remove_one(const char *path, const struct stat *status, int kind, struct FTW *place)
{
    (void)status, (void)kind, (void)place;
    return remove(path);
}

bool libreoffice_convert(Spill *original, const char *ending, Spill *converted, Error *error)
{
    enum { MOST_OPEN_FOLDERS = 16 };
    Arena arena = {0};
    const char *made = files_make_scratch(&arena, error);
    char *scratch = made == NULL ? NULL : realpath(made, NULL);
    if (made != NULL && scratch == NULL)
        files_blame_temporary_folder(error);
    const char *name = arena_format(&arena, "book.%s", ending);
    if (scratch != NULL && make_profile(&arena, scratch, error) &&
        save(original, path_join(&arena, scratch, name), error)) {
        int status = run(&arena, scratch, name);
        /* It also exits with 0 when it could not open the file. */
        const char *result = path_join(&arena, scratch, "book.xlsx");
        if (status == 0 && zip_xml_set_comment(result, CONVERTED_MARK))
            load(result, converted);
        if (status == NOT_INSTALLED)
            error_set(error, ERROR_REFUSED,
                      "found an .%s workbook, and LibreOffice is not installed to read it: open it "
                      "and use Save As with the type \"Excel Workbook (.xlsx)\", or have the "
                      "package libreoffice-calc installed",
                      ending);
        else if (converted->size == 0)
            error_set(error, ERROR_REFUSED,
                      "found a workbook that has a password, is damaged, or needs more than %d s "
                      "or %d MiB in LibreOffice: open it, and use Save As with the type \"Excel "
                      "Workbook (.xlsx)\" and no password",
                      LONGEST_S, MOST_MEMORY_MIB);
    }
    if (made != NULL)
        nftw(made, remove_one, MOST_OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
    free(scratch);
    arena_free(&arena);
    return error_adopt(error, &converted->error) && error_is_clear(error);
}
