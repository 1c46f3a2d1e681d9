/* Any bytes as an inbox file, and as each table of the registry. */
#include "fuzz/fuzz.h"
#include "input/registry/registry_tables.h"

#include <iconv.h>

#define SMALL_LAYOUT "field,column\nmiles,Run\n"

static void read_as_registry_table(const TableSpec *spec, const uint8_t *data, size_t size)
{
    Arena arena = {0};
    Spill bytes = {0};
    InputFiles files = {0};
    Rulebook rulebook = {0};
    Faults faults = {0};
    spill_add(&bytes, data, size);
    LIST_ADD(&files, (InputFile){arena_format(&arena, "registry/%s.csv", spec->name), &bytes});
    /* Or most of the time would go on reading the built-in layout of this name. */
    Spill layout = {0};
    spill_add(&layout, SMALL_LAYOUT, strlen(SMALL_LAYOUT));
    LIST_ADD(&files, (InputFile){"layouts/ovd.csv", &layout});
    rulebook_read(&rulebook, &files, &faults, &(Error){0});
    rulebook_free(&rulebook);
    faults_free(&faults);
    LIST_FREE(&files);
    spill_free(&bytes);
    spill_free(&layout);
    arena_free(&arena);
}

/* The C library loads a code page's module for each use, unless a converter stays open. */
static void keep_code_pages_loaded(void)
{
    static const char *const names[] = {"CP1251", "CP866", "KOI8-R", "CP1252", "UTF-16LE"};
    static iconv_t converters[COUNT(names)];
    for (size_t i = 0; i < COUNT(names); i++)
        converters[i] = converters[i] != NULL ? converters[i] : iconv_open("UTF-8", names[i]);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    keep_code_pages_loaded();
    fixture_read_and_check(usual_rulebook(), data, size);
    read_as_registry_table(&REGISTRY_SPECS[size % REGISTRY_TABLES], data, size);
    return 0;
}
