#include "base/files.h"

#include "base/calendar.h"
#include "base/text.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#define DRAFT_PREFIX ".slowsteam-"

static int64_t nanoseconds(struct timespec time)
{
    return (int64_t)time.tv_sec * NANOSECONDS + time.tv_nsec;
}

FileStamp stamp_from_stat(const struct stat *status)
{
    return (FileStamp){status->st_size, nanoseconds(status->st_mtim), nanoseconds(status->st_ctim)};
}

FileStamp stamp_of(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 ? stamp_from_stat(&status) : (FileStamp){0};
}

bool stamp_equal(FileStamp a, FileStamp b)
{
    return a.size == b.size && a.modified_ns == b.modified_ns && a.changed_ns == b.changed_ns;
}

int64_t stamp_now_ns(void)
{
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    return nanoseconds(now);
}

const char *path_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash == NULL ? path : slash + 1;
}

char *path_folder(Arena *arena, const char *path)
{
    size_t length = (size_t)(path_name(path) - path);
    return length == 0 ? arena_text(arena, ".") : arena_slice(arena, path, LARGER(length - 1, 1));
}

char *path_join(Arena *arena, const char *folder, const char *name)
{
    if (text_is(folder, ".") || name[0] == '/')
        return arena_text(arena, name);
    return arena_format(arena, "%s%s%s", folder, text_ends(folder, "/") ? "" : "/", name);
}

const char *path_absolute(Arena *arena, const char *path)
{
    char *folder = realpath(path_folder(arena, path), NULL);
    const char *whole = folder == NULL ? path : path_join(arena, folder, path_name(path));
    free(folder);
    return whole;
}

bool files_is_folder(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool files_exists(const char *path)
{
    struct stat status;
    return lstat(path, &status) == 0 ||
           (errno != ENOENT && errno != ENOTDIR && errno != ENAMETOOLONG);
}

bool files_make_folder(const char *path, Error *error)
{
    Arena arena = {0};
    char *walked = arena_format(&arena, "%s/", path);
    bool made = true;
    for (char *slash = strchr(walked + 1, '/'); made && slash != NULL;
         slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        if (!files_is_folder(walked) && mkdir(walked, 0777) != 0 &&
            (errno != EEXIST || !files_is_folder(walked)))
            made = error_from_errno(error, "cannot make the folder %s", walked);
        *slash = '/';
    }
    arena_free(&arena);
    return made;
}

void files_make_private_folder(const char *path)
{
    mkdir(path, S_IRWXU | S_IRWXG);
}

char *files_read_text(Arena *arena, const char *path)
{
    size_t size = (size_t)stamp_of(path).size;
    char *text = arena_new(arena, size + 1, 1);
    FILE *file = size > 0 ? fopen(path, "re") : NULL;
    if (file == NULL)
        return text;
    text[fread(text, 1, size, file) == size ? size : 0] = '\0';
    fclose(file);
    return text;
}

bool files_append(const char *path, const void *bytes, size_t length, Error *error)
{
    int file = open(path, O_WRONLY | O_APPEND | O_CREAT | O_CLOEXEC, DEFFILEMODE);
    bool is_added = (file >= 0 && files_write_all(file, bytes, length) && fsync(file) == 0) ||
                    error_from_errno(error, "cannot write %s", path);
    if (file >= 0)
        close(file);
    return is_added;
}

bool files_write_all(int file, const void *bytes, size_t length)
{
    for (size_t done = 0; done < length;) {
        ssize_t written = write(file, (const char *)bytes + done, length - done);
        if (written < 0 && errno != EINTR)
            return false;
        done += (size_t)LARGER(written, 0);
    }
    return true;
}

const char *files_temporary_folder(void)
{
    const char *folder = getenv("TMPDIR");
    return folder != NULL && folder[0] != '\0' ? folder : P_tmpdir;
}

bool files_blame_temporary_folder(Error *error)
{
    return error_from_errno(error, "cannot write in the temporary folder %s",
                            files_temporary_folder());
}

int files_open_nameless(Error *error)
{
    Arena arena = {0};
    int file = open(files_temporary_folder(), O_TMPFILE | O_RDWR | O_CLOEXEC, 0600);
    if (file < 0) {
        char *path = path_join(&arena, files_temporary_folder(), DRAFT_PREFIX "XXXXXX");
        file = mkostemp(path, O_CLOEXEC);
        if (file < 0)
            files_blame_temporary_folder(error);
        else
            unlink(path);
    }
    arena_free(&arena);
    return file;
}

char *files_make_scratch(Arena *arena, Error *error)
{
    draft_sweep(files_temporary_folder());
    char *folder = mkdtemp(arena_format(arena, "%s/" DRAFT_PREFIX "%ld.XXXXXX",
                                        files_temporary_folder(), (long)getpid()));
    if (folder == NULL)
        files_blame_temporary_folder(error);
    return folder;
}

static char *create_draft(Arena *arena, const char *path, mode_t mode, Error *error)
{
    struct stat status;
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode)) {
        error_set(error, ERROR_SYSTEM, "cannot write %s: it is a folder or a device, not a file",
                  path);
        return NULL;
    }
    char *draft =
        arena_format(arena, "%s/" DRAFT_PREFIX "%ld.tmp", path_folder(arena, path), (long)getpid());
    unlink(draft);
    int file = open(draft, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
    if (file < 0) {
        error_from_errno(error, "cannot write %s", path);
        return NULL;
    }
    close(file);
    return draft;
}

char *draft_create(Arena *arena, const char *path, Error *error)
{
    return create_draft(arena, path, DEFFILEMODE, error);
}

/* It begins as its owner's alone, and stays so unless it can have the original's group. */
char *draft_create_private(Arena *arena, const char *path, const char *original, Error *error)
{
    const mode_t owner = S_IRUSR | S_IWUSR;
    char *draft = create_draft(arena, path, owner, error);
    struct stat model;
    struct stat old;
    if (draft == NULL || stat(original, &model) != 0 || chown(draft, (uid_t)-1, model.st_gid) != 0)
        return draft;
    mode_t group = model.st_mode & (S_IRGRP | S_IWGRP);
    chmod(draft, owner | (stat(path, &old) == 0 ? group & old.st_mode : group));
    return draft;
}

static bool same_bytes(const char *a, const char *b)
{
    if (stamp_of(a).size != stamp_of(b).size)
        return false;
    FILE *files[] = {fopen(a, "rbe"), fopen(b, "rbe")};
    bool same = files[0] != NULL && files[1] != NULL;
    for (size_t length = 1; same && length > 0;) {
        char blocks[2][BUFSIZ];
        length = fread(blocks[0], 1, BUFSIZ, files[0]);
        same = fread(blocks[1], 1, BUFSIZ, files[1]) == length &&
               memcmp(blocks[0], blocks[1], length) == 0;
    }
    for (size_t i = 0; i < COUNT(files); i++)
        if (files[i] != NULL)
            fclose(files[i]);
    return same;
}

static bool flush_to_disk(const char *path)
{
    int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return false;
    bool flushed = fsync(file) == 0 || errno == EINVAL; /* some shares cannot flush a folder */
    return close(file) == 0 && flushed;
}

bool draft_publish(const char *draft, const char *path, bool *replaced, Error *error)
{
    *replaced = !same_bytes(draft, path);
    bool published = !*replaced || (flush_to_disk(draft) && rename(draft, path) == 0);
    if (!published)
        error_from_errno(error, "cannot write %s", path);
    unlink(draft);
    return published;
}

bool draft_publish_private(const char *draft, const char *path, Error *error)
{
    Arena arena = {0};
    bool published = ((flush_to_disk(draft) && rename(draft, path) == 0) ||
                      error_from_errno(error, "cannot write %s", path)) &&
                     files_flush_folder(path_folder(&arena, path), error);
    unlink(draft);
    arena_free(&arena);
    return published;
}

bool files_flush_folder(const char *folder, Error *error)
{
    return flush_to_disk(folder) || error_from_errno(error, "cannot write %s", folder);
}

/* A killed process that nobody has waited for still answers to kill(). */
static bool is_running(long process)
{
    char path[64];
    char line[512] = "";
    snprintf(path, sizeof path, "/proc/%ld/stat", process);
    FILE *file = fopen(path, "re");
    if (file != NULL) {
        line[fread(line, 1, sizeof line - 1, file)] = '\0';
        fclose(file);
    }
    return strstr(line, ") Z ") == NULL && (kill((pid_t)process, 0) == 0 || errno != ESRCH);
}

/* A draft, or a scratch folder with its files. A link is never followed. */
static void remove_leftover(int parent, const char *name)
{
    int folder = openat(parent, name, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
    DIR *listing = folder < 0 ? NULL : fdopendir(folder);
    if (listing != NULL) {
        for (const struct dirent *item = readdir(listing); item != NULL; item = readdir(listing))
            unlinkat(folder, item->d_name, 0);
        closedir(listing);
    }
    unlinkat(parent, name, folder < 0 ? 0 : AT_REMOVEDIR);
}

void draft_sweep(const char *folder)
{
    DIR *listing = opendir(folder);
    if (listing == NULL)
        return;
    for (const struct dirent *item = readdir(listing); item != NULL; item = readdir(listing))
        if (text_starts(item->d_name, DRAFT_PREFIX) &&
            !is_running(strtol(item->d_name + strlen(DRAFT_PREFIX), NULL, 10)))
            remove_leftover(dirfd(listing), item->d_name);
    closedir(listing);
}

static bool write_into(const char *path, const void *bytes, size_t length)
{
    int file = open(path, O_WRONLY | O_TRUNC | O_CLOEXEC);
    if (file < 0)
        return false;
    bool written = files_write_all(file, bytes, length);
    return close(file) == 0 && written;
}

bool files_replace(const char *path, const void *bytes, size_t length, bool *replaced, Error *error)
{
    Arena arena = {0};
    const char *draft = draft_create(&arena, path, error);
    bool saved =
        draft != NULL &&
        (write_into(draft, bytes, length) || error_from_errno(error, "cannot write %s", path)) &&
        draft_publish(draft, path, replaced, error);
    if (draft != NULL)
        unlink(draft);
    arena_free(&arena);
    return saved;
}

bool files_save(const char *path, const void *bytes, size_t length, Error *error)
{
    struct stat status;
    if (lstat(path, &status) == 0 && !S_ISREG(status.st_mode))
        return write_into(path, bytes, length) || error_from_errno(error, "cannot write %s", path);
    Arena arena = {0};
    bool is_saved = files_replace(path, bytes, length, &(bool){false}, error) &&
                    files_flush_folder(path_folder(&arena, path), error);
    arena_free(&arena);
    return is_saved;
}
