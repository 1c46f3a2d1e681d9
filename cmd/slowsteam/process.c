#include "process.h"

#include "base/files.h"
#include "command.h"
#include "libreoffice.h"
#include "terminal.h"

#include <fcntl.h>
#include <malloc.h>
#include <pwd.h>
#include <sched.h>
#include <signal.h>
#include <stdatomic.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

/* Each holds a workbook in memory. */
enum { MOST_WORKERS = 4 };

static volatile sig_atomic_t stop_requested;

/* What workers share with their parent. */
typedef struct {
    atomic_size_t next_task;
    _Alignas(max_align_t) char results[];
} SharedState;

static void end_for_want_of_memory(int signal_number)
{
    static const char message[] = "slowsteam: out of memory; nothing is half done\n";
    ssize_t written = write(STDERR_FILENO, message, sizeof message - 1);
    (void)written, (void)signal_number;
    _exit(EXIT_FAILED);
}

static void request_stop(int signal_number)
{
    (void)signal_number;
    stop_requested = 1;
}

static bool should_stop(void)
{
    return stop_requested != 0;
}

static size_t count_cores(void)
{
    cpu_set_t cores;
    return sched_getaffinity(0, sizeof cores, &cores) == 0 ? (size_t)CPU_COUNT(&cores) : 1;
}

static _Noreturn void work(const Tasks *tasks, SharedState *shared, pid_t parent, int progress)
{
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    tasks->enter_worker(tasks->context);
    /* libxlsxwriter prints its own complaints; ours come back with the results. */
    dup2(open("/dev/null", O_WRONLY | O_CLOEXEC), STDERR_FILENO);
    for (size_t task = shared->next_task++;
         task < tasks->count && getppid() == parent && !should_stop(); task = shared->next_task++) {
        tasks->run(tasks->context, task, shared->results + task * tasks->result_size);
        if (write(progress, ".", 1) < 0)
            break;
    }
    _exit(EXIT_DONE);
}

/* The pipe closes when the last worker has ended. */
static void watch(const Tasks *tasks, SharedState *shared, int progress)
{
    char mark = '\0';
    size_t done = 0;
    for (ssize_t length = 1; length != 0; length = read(progress, &mark, 1)) {
        if (should_stop())
            shared->next_task = tasks->count;
        terminal_show_progress(tasks->stage, done, tasks->count);
        done += length > 0;
    }
    while (wait(NULL) > 0)
        continue;
}

/* Processes, since libxlsxwriter's temporary files race between threads. False if none starts. */
static bool run_in_workers(const Tasks *tasks, size_t workers)
{
    size_t size = sizeof(SharedState) + tasks->count * tasks->result_size;
    SharedState *shared =
        mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (shared == MAP_FAILED) // NOLINT(performance-no-int-to-ptr): the system's own macro
        return false;
    int progress[2];
    size_t started = 0;
    pid_t parent = getpid();
    if (pipe2(progress, O_CLOEXEC) == 0) {
        for (size_t i = 0; i < workers; i++) {
            pid_t worker = fork();
            if (worker == 0)
                work(tasks, shared, parent, progress[1]);
            started += worker > 0;
        }
        close(progress[1]);
        if (started > 0)
            tasks->meanwhile(tasks->context);
        watch(tasks, shared, progress[0]);
        close(progress[0]);
    }
    memcpy(tasks->results, shared->results, tasks->count * tasks->result_size);
    munmap(shared, size);
    return started > 0;
}

static void run_tasks(const Tasks *tasks)
{
    size_t workers = SMALLER(count_cores(), MOST_WORKERS);
    malloc_trim(0); /* or each worker would start with all that the import has freed */
    if (run_in_workers(tasks, SMALLER(workers, tasks->count)))
        return;
    tasks->meanwhile(tasks->context);
    for (size_t task = 0; task < tasks->count && !should_stop(); task++)
        tasks->run(tasks->context, task, (char *)tasks->results + task * tasks->result_size);
}

void process_stop_gently(void)
{
    static const int signals[] = {SIGTERM, SIGINT, SIGHUP};
    for (size_t i = 0; i < COUNT(signals); i++) {
        struct sigaction before;
        /* One that nohup ignores stays ignored. */
        if (sigaction(signals[i], NULL, &before) == 0 &&
            before.sa_handler != SIG_IGN) // NOLINT(performance-no-int-to-ptr)
            sigaction(signals[i],
                      &(struct sigaction){.sa_handler = request_stop,
                                          .sa_flags = signals[i] == SIGINT ? (int)SA_RESETHAND : 0},
                      NULL);
    }
}

/* The locale is never set, so numbers are read and written alike everywhere. */
Host process_host(Arena *arena)
{
    signal(SIGXFSZ, SIG_IGN); // NOLINT(performance-no-int-to-ptr): a failed write instead of death
    signal(OUT_OF_MEMORY_SIGNAL, end_for_want_of_memory);
    /* Each file, month and output file takes what the last one freed, so the system need not have
     * it back. A very long list is mapped apart, since it would leave holes as it grows. */
    mallopt(M_MMAP_THRESHOLD, 2 * MIB);
    mallopt(M_TRIM_THRESHOLD, 8 * MIB);
    /* libxlsxwriter frees small cells between large requests, and each would sweep the bins. */
    mallopt(M_MXFAST, 0);
    const struct passwd *account = getpwuid(geteuid());
    time_t now = time(NULL);
    struct tm local = {0};
    localtime_r(&now, &local);
    return (Host){
        .version = SLOWSTEAM_VERSION,
        .user = account != NULL ? arena_text(arena, account->pw_name)
                                : arena_format(arena, "uid %u", (unsigned)geteuid()),
        .now = now + local.tm_gmtoff,
        .now_utc = now,
        .started_ns = stamp_now_ns(),
        .set_language = terminal_set_language,
        .show_faults = terminal_show_faults,
        .show_progress = terminal_show_progress,
        .should_stop = should_stop,
        .run_tasks = run_tasks,
        .convert_workbook = libreoffice_convert,
    };
}
