#include "base/pipeline.h"

#include "base/memory.h"

#include <pthread.h>

enum { MOST_AHEAD = 16 };
#define MOST_HELD (6 * MIB)

typedef struct {
    const Pipeline *pipeline;
    pthread_mutex_t lock; /* guards all below */
    pthread_cond_t changed;
    size_t prepared;
    size_t finished;
    size_t held[MOST_AHEAD];
    size_t held_in_all;
    bool stopping;
    bool done;
} PipelineState;

static void *prepare_all(void *argument)
{
    PipelineState *progress = argument;
    const Pipeline *pipeline = progress->pipeline;
    pthread_mutex_lock(&progress->lock);
    while (progress->prepared < pipeline->count && !progress->stopping) {
        size_t item = progress->prepared;
        if (item - progress->finished == MOST_AHEAD || progress->held_in_all > MOST_HELD) {
            pthread_cond_wait(&progress->changed, &progress->lock);
            continue;
        }
        pthread_mutex_unlock(&progress->lock);
        size_t held = pipeline->prepare(pipeline->context, item);
        pthread_mutex_lock(&progress->lock);
        progress->held[item % MOST_AHEAD] = held;
        progress->held_in_all += held;
        progress->prepared++;
        pthread_cond_signal(&progress->changed);
    }
    progress->done = true;
    pthread_cond_signal(&progress->changed);
    pthread_mutex_unlock(&progress->lock);
    return NULL;
}

static void finish_all(PipelineState *progress)
{
    const Pipeline *pipeline = progress->pipeline;
    pthread_mutex_lock(&progress->lock);
    while (!progress->done || progress->finished < progress->prepared) {
        size_t item = progress->finished;
        if (item == progress->prepared) {
            pthread_cond_wait(&progress->changed, &progress->lock);
            continue;
        }
        pthread_mutex_unlock(&progress->lock);
        bool go_on = pipeline->finish(pipeline->context, item);
        pthread_mutex_lock(&progress->lock);
        progress->stopping |= !go_on;
        progress->held_in_all -= progress->held[item % MOST_AHEAD];
        progress->finished++;
        pthread_cond_signal(&progress->changed);
    }
    pthread_mutex_unlock(&progress->lock);
}

void pipeline_run(const Pipeline *pipeline)
{
    PipelineState progress = {.pipeline = pipeline,
                              .lock = PTHREAD_MUTEX_INITIALIZER,
                              .changed = PTHREAD_COND_INITIALIZER};
    pthread_t thread;
    if (pipeline->count > 1 && pthread_create(&thread, NULL, prepare_all, &progress) == 0) {
        finish_all(&progress);
        pthread_join(thread, NULL);
        return;
    }
    for (size_t item = 0; item < pipeline->count; item++) {
        pipeline->prepare(pipeline->context, item);
        if (!pipeline->finish(pipeline->context, item))
            break;
    }
}
