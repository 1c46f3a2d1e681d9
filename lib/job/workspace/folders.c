#include "job/workspace/folders.h"

#include "base/text.h"
#include "input/cell/input_limits.h"
#include "job/workspace/file_kinds.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <pwd.h>
#include <strings.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

typedef struct Ancestor {
    const struct Ancestor *parent;
    dev_t device;
    ino_t inode;
} Ancestor;

static const char *cannot_read(Arena *arena)
{
    if (errno == ELOOP)
        return DEFERRED("found a link that loops, expected a file: remove the link");
    return message_deferred(arena, "cannot be read: %s", message_errno(arena, errno));
}

bool folders_list(const char *location, Arena *arena, Texts *names)
{
    DIR *listing = opendir(location);
    if (listing == NULL)
        return false;
    for (const struct dirent *item = NULL; errno = 0, (item = readdir(listing)) != NULL;)
        if (!name_is_litter(item->d_name))
            LIST_ADD(names, arena_text(arena, item->d_name));
    int cause = errno;
    closedir(listing);
    LIST_SORT(names, text_order);
    errno = cause;
    return cause == 0;
}

// NOLINTNEXTLINE(misc-no-recursion): folders nest, and a loop is cut off
static void scan(FoundFile file, const Ancestor *parent, Arena *arena, FoundFiles *files)
{
    struct stat status;
    Texts names = {0};
    if (stat(file.location, &status) != 0) {
        file.problem = cannot_read(arena);
        if (parent == NULL || files_exists(file.location)) /* else it has just been moved away */
            LIST_ADD(files, file);
        return;
    }
    file.stamp = stamp_from_stat(&status);
    for (const Ancestor *above = parent; above != NULL; above = above->parent)
        if (above->device == status.st_dev && above->inode == status.st_ino)
            file.problem =
                DEFERRED("found a link that loops back to a folder above it: remove the link");
    if (!S_ISDIR(status.st_mode) && !S_ISREG(status.st_mode))
        file.problem = DEFERRED("found a pipe, a socket or a device, expected an ordinary file");
    if (S_ISDIR(status.st_mode) && file.problem == NULL &&
        !folders_list(file.location, arena, &names))
        file.problem = cannot_read(arena);
    if (!S_ISDIR(status.st_mode) || file.problem != NULL)
        LIST_ADD(files, file);
    EACH (name, &names)
        scan((FoundFile){path_join(arena, file.path, *name),
                         .location = path_join(arena, file.location, *name)},
             &(Ancestor){parent, status.st_dev, status.st_ino}, arena, files);
    LIST_FREE(&names);
}

void folders_scan(const char *location, const char *path, Arena *arena, FoundFiles *files)
{
    /* A link back to the workspace would bring in the registry and the reports. */
    struct stat above;
    Ancestor workspace = {0};
    if (text_among(path, "inbox|office|decisions") &&
        stat(path_folder(arena, location), &above) == 0)
        workspace = (Ancestor){NULL, above.st_dev, above.st_ino};
    scan((FoundFile){path, .location = location}, workspace.inode == 0 ? NULL : &workspace, arena,
         files);
}

void folders_let_settle(const FoundFiles *files)
{
    const int64_t quiet_ns = NANOSECONDS * 3 / 10;
    int64_t now_ns = stamp_now_ns();
    int64_t wait_ns = 0;
    EACH (file, files)
        if (file->stamp.modified_ns > now_ns - quiet_ns)
            wait_ns = LARGER(wait_ns, file->stamp.changed_ns + quiet_ns - now_ns);
    if (wait_ns > 0)
        nanosleep(&(struct timespec){.tv_nsec = SMALLER(wait_ns, quiet_ns)}, NULL);
}

int found_file_order(const void *left, const void *right)
{
    const FoundFile *a = left;
    const FoundFile *b = right;
    if (a->is_from_future != b->is_from_future)
        return COMPARE(b->is_from_future, a->is_from_future);
    return a->stamp.modified_ns != b->stamp.modified_ns
               ? COMPARE(a->stamp.modified_ns, b->stamp.modified_ns)
               : strcmp(a->path, b->path);
}

/* NULL if there is no such path. */
static const char *real_path(Arena *arena, const char *path)
{
    char *real = realpath(path, NULL);
    const char *kept = real == NULL ? NULL : arena_text(arena, real);
    free(real);
    return kept;
}

/* What follows `folder` in `path`, or NULL. */
static const char *within(const char *path, const char *folder)
{
    size_t length = folder == NULL ? 0 : strlen(folder);
    return length > 0 && strncmp(path, folder, length) == 0 &&
                   (path[length] == '/' || path[length] == '\0')
               ? path + length
               : NULL;
}

FoundFile folders_resolve(const char *workspace, const char *name, Arena *arena)
{
    const char *inbox = path_join(arena, workspace, "inbox");
    const char *office = path_join(arena, workspace, "office");
    const char *const places[] = {name, path_join(arena, workspace, name),
                                  path_join(arena, inbox, name), path_join(arena, office, name)};
    FoundFile file = {name, .location = name};
    for (size_t i = COUNT(places); i-- > 0;)
        file.location = files_exists(places[i]) ? places[i] : file.location;
    /* A link keeps its own name, as it does when the inbox is scanned. */
    bool is_folder = files_is_folder(file.location);
    const char *folder =
        real_path(arena, is_folder ? file.location : path_folder(arena, file.location));
    if (folder == NULL || !files_exists(file.location))
        return file;
    const char *whole = is_folder ? folder : path_join(arena, folder, path_name(file.location));
    const char *in_inbox = within(whole, real_path(arena, inbox));
    const char *in_office = within(whole, real_path(arena, office));
    const char *in_workspace = within(whole, real_path(arena, workspace));
    file.path = in_inbox != NULL    ? arena_format(arena, "inbox%s", in_inbox)
                : in_office != NULL ? arena_format(arena, "office%s", in_office)
                : in_workspace != NULL && in_workspace[0] != '\0' ? in_workspace + 1
                                                                  : whole;
    return file;
}

/* File systems stamp by a coarse clock: some milliseconds, or on old ones two seconds. */
static bool is_settled(FileStamp stamp)
{
    return stamp_now_ns() - stamp.changed_ns >
           (stamp.changed_ns % NANOSECONDS == 0 ? 2 * NANOSECONDS : NANOSECONDS / 50);
}

static bool copy_bytes(int descriptor, Snapshot *snapshot)
{
    char block[64 * KIB];
    Digester digester = digester_start();
    ssize_t length = 0;
    while (
        snapshot->bytes.size <= (size_t)snapshot->stamp.size &&
        error_is_clear(&snapshot->bytes.error) &&
        ((length = read(descriptor, block, sizeof block)) > 0 || (length < 0 && errno == EINTR))) {
        digester_add(&digester, block, (size_t)LARGER(length, 0));
        spill_add(&snapshot->bytes, block, (size_t)LARGER(length, 0));
    }
    snapshot->sha256 = digester_finish(&digester);
    return length >= 0;
}

bool snapshot_take(const FoundFile *file, size_t largest, Snapshot *snapshot, Faults *faults)
{
    faults->file = file->path;
    if (file->problem != NULL)
        return fault_in_file(faults, 0, "", "%s", file->problem);
    /* Without O_NONBLOCK, a pipe put in the file's place would hang the night's run. */
    int descriptor = open(file->location, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    struct stat status;
    bool is_open = descriptor >= 0 && fstat(descriptor, &status) == 0;
    if (is_open) {
        snapshot->stamp = stamp_from_stat(&status);
        snapshot->is_settled = is_settled(snapshot->stamp);
    }
    bool fits = (size_t)snapshot->stamp.size <= largest;
    bool is_read = is_open && fits && copy_bytes(descriptor, snapshot);
    if (!fits)
        fault_in_file(faults, 0, "", "found a file of %zu MiB, and the limit is %zu MiB: split it",
                      (size_t)snapshot->stamp.size / MIB + 1, largest / MIB);
    else if (!is_read)
        fault_in_file(faults, 0, "", "%s", cannot_read(&faults->arena));
    if (descriptor >= 0)
        close(descriptor);
    snapshot->is_changing = is_read && error_is_clear(&snapshot->bytes.error) &&
                            (!stamp_equal(snapshot->stamp, stamp_of(file->location)) ||
                             snapshot->bytes.size != (size_t)snapshot->stamp.size);
    return is_read;
}

/* "Save As" leaves the CSV file behind. If that is the later of the two, nobody can tell which is
 * meant, and both go to the reader, which refuses them. */
static bool was_saved_as_workbook(const FoundFile *file, const FoundFiles *files)
{
    size_t stem = (size_t)(strrchr(file->path, '.') - file->path);
    EACH (other, files)
        if (other != file && text_starts(file->path, "registry/") &&
            strncasecmp(other->path, file->path, stem) == 0 &&
            strcasecmp(other->path + stem, ".xlsx") == 0 &&
            other->stamp.modified_ns > file->stamp.modified_ns)
            return true;
    return false;
}

bool rule_files_take(const char *workspace, RuleFiles *rules, Faults *faults, Error *error)
{
    static const char *const folders[] = {"layouts", "registry"};
    Arena *arena = &rules->arena;
    FoundFiles found = {0};
    for (size_t i = 0; i < COUNT(folders); i++)
        if (files_exists(path_join(arena, workspace, folders[i])))
            folders_scan(path_join(arena, workspace, folders[i]), folders[i], arena, &found);
    EACH (file, &found) {
        const char *slash = strchr(file->path, '/');
        if (slash != NULL && (slash + 1 != path_name(file->path) || !rulebook_wants(file->path) ||
                              was_saved_as_workbook(file, &found))) {
            if (slash + 1 == path_name(file->path) && text_starts(file->path, "registry/"))
                LIST_ADD(&rules->strays, file->path);
            continue;
        }
        Snapshot *snapshot = arena_new(arena, 1, sizeof *snapshot);
        if (snapshot_take(file, LARGEST_TABLE, snapshot, faults) && snapshot->is_changing)
            fault_in_file(faults, 0, "",
                          "it is being written just now: run again when it is saved");
        error_adopt(error, &snapshot->bytes.error);
        LIST_ADD(&rules->files, (InputFile){file->path, &snapshot->bytes, STRUCK_IS_REFUSED});
        LIST_ADD(&rules->snapshots, snapshot);
    }
    if (rules->files.count == 0) {
        faults->file = "registry";
        fault_in_file(faults, 0, "",
                      "the folder has none of the tables series, ships and fuels: fill in their "
                      "forms from templates/registry/");
    }
    LIST_FREE(&found);
    return faults_none(faults) && error_is_clear(error);
}

void rule_files_free(RuleFiles *rules)
{
    EACH (file, &rules->files)
        spill_free(file->bytes);
    LIST_FREE(&rules->files);
    LIST_FREE(&rules->snapshots);
    LIST_FREE(&rules->strays);
    arena_free(&rules->arena);
}

Language rule_files_language(const char *workspace)
{
    RuleFiles rules = {0};
    Faults faults = {0};
    rule_files_take(workspace, &rules, &faults, &(Error){0});
    Language language = rulebook_language(&rules.files);
    faults_free(&faults);
    rule_files_free(&rules);
    return language;
}

const char *folders_owner(const char *location, Arena *arena)
{
    struct stat status;
    if (stat(location, &status) != 0)
        return "?";
    const struct passwd *account = getpwuid(status.st_uid);
    return account != NULL ? arena_text(arena, account->pw_name)
                           : arena_format(arena, "uid %u", (unsigned)status.st_uid);
}
