/* Two parts: a layout, and a log to read by it and to draft another from. */
#include "fuzz/fuzz.h"
#include "input/draft/layout_draft.h"

static void draft_from(const Rulebook *rulebook, const uint8_t *data, size_t size)
{
    Spill bytes = {0};
    LayoutDraft draft = {0};
    Buffer csv = {0};
    Faults faults = {0};
    spill_add(&bytes, data, size);
    layout_draft(&(InputFile){"inbox/log.csv", &bytes}, rulebook, &draft, &faults);
    layout_draft_write_csv(&draft, &csv);
    faults_free(&faults);
    layout_draft_free(&draft);
    buffer_free(&csv);
    spill_free(&bytes);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const uint8_t *layout = data;
    size_t layout_size = take_part(&data, &size);
    Rulebook rulebook = {0};
    if (fixture_rulebook(&rulebook, layout, layout_size)) {
        fixture_read_and_check(&rulebook, data, size);
        draft_from(&rulebook, data, size);
    }
    rulebook_free(&rulebook);
    return 0;
}
