#include "terminal.h"

#include "base/files.h"
#include "base/text.h"

#include <errno.h>
#include <time.h>
#include <unistd.h>

#define PROGRESS_DELAY_S 0.3
#define PROGRESS_INTERVAL_S 0.1

static struct {
    bool is_wanted;
    bool is_showing;
    double next_s;
} progress;

static int output_errno;

static struct {
    Language language;
    bool is_fixed; /* by --lang */
} speech;

/* The lines on standard error of the run before, and of this one. */
static struct {
    const char *path; /* NULL unless each is to be told once */
    Buffer before;
    Buffer now;
} complaints;

static double clock_s(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

void terminal_start(bool is_quiet)
{
    progress.is_wanted = !is_quiet && isatty(STDERR_FILENO);
    progress.next_s = clock_s() + PROGRESS_DELAY_S;
}

void terminal_set_language(Language language)
{
    speech.language = speech.is_fixed ? speech.language : language;
}

void terminal_fix_language(Language language)
{
    speech.language = language;
    speech.is_fixed = true;
}

void terminal_show_progress(const char *stage, size_t done, size_t total)
{
    if (!progress.is_wanted || clock_s() < progress.next_s)
        return;
    fprintf(stderr, "\r%s: %zu%%\033[K", phrase_in(stage, speech.language),
            100 * done / LARGER(total, 1));
    progress.is_showing = true;
    progress.next_s = clock_s() + PROGRESS_INTERVAL_S;
}

static void clear_progress(void)
{
    if (progress.is_showing)
        fputs("\r\033[K", stderr);
    progress.is_showing = false;
}

static void put(FILE *stream, const void *bytes, size_t length)
{
    clear_progress();
    if ((fwrite(bytes, 1, length, stream) != length || fflush(stream) != 0) && stream == stdout)
        output_errno = errno;
}

void terminal_write(const void *bytes, size_t length)
{
    put(stdout, bytes, length);
}

void terminal_tell_once(const char *path)
{
    complaints.path = path;
    FILE *file = path == NULL ? NULL : fopen(path, "re");
    char block[BUFSIZ];
    buffer_add_char(&complaints.before, '\n');
    for (size_t length = 1; file != NULL && length > 0;
         buffer_add(&complaints.before, block, length))
        length = fread(block, 1, sizeof block, file);
    if (file != NULL)
        fclose(file);
}

/* `line` has a line break at each end. */
static bool was_told(const Buffer *line)
{
    buffer_add_text(&complaints.now, line->bytes + 1);
    return strstr(buffer_text(&complaints.before), line->bytes) != NULL;
}

static void put_line(FILE *stream, const char *prefix, const char *text)
{
    Buffer line = {0};
    buffer_format(&line, "\n%s", prefix);
    Arena arena = {0};
    text_add_printable(&line, message_in(&arena, text, speech.language));
    arena_free(&arena);
    buffer_add_char(&line, '\n');
    if (stream != stderr || complaints.path == NULL || !was_told(&line))
        put(stream, line.bytes + 1, line.length - 1);
    buffer_free(&line);
}

void terminal_line(FILE *stream, const char *prefix, const char *format, va_list arguments)
{
    Arena arena = {0};
    put_line(stream, prefix, message_vdeferred(&arena, format, arguments));
    arena_free(&arena);
}

void terminal_complain(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    terminal_line(stderr, "slowsteam: ", format, arguments);
    va_end(arguments);
}

void terminal_show_faults(const Faults *faults)
{
    Buffer text = {0};
    EACH (fault, &faults->list) {
        buffer_truncate(&text, 0);
        fault_describe(fault, &text);
        put_line(stderr, "", text.bytes);
    }
    if (faults->unlisted > 0)
        terminal_complain("%s: reading stopped at %d faults", faults->file, MOST_FAULTS);
    buffer_free(&text);
}

bool terminal_finish(void)
{
    clear_progress();
    errno = output_errno;
    return output_errno == 0;
}

/* If they cannot be kept, they are told again. */
void terminal_remember(void)
{
    if (complaints.path != NULL && complaints.now.length == 0)
        unlink(complaints.path);
    else if (complaints.path != NULL && !text_is(complaints.before.bytes + 1, complaints.now.bytes))
        files_save(complaints.path, complaints.now.bytes, complaints.now.length, &(Error){0});
    buffer_free(&complaints.before);
    buffer_free(&complaints.now);
}
