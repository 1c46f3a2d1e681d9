/* The columns of the registry's tables. */
#pragma once

#include "input/cell/field.h"
#include "model/registry.h"

/* In the order in which they are read: each may refer to those before it. */
typedef enum {
    TABLE_SETTINGS,
    TABLE_FUELS,
    TABLE_SERIES,
    TABLE_SHIPS,
    TABLE_PRICES,
    TABLE_CURVES,
    TABLE_BONUS,
    TABLE_CREW,
    TABLE_TARGETS,
    REGISTRY_TABLES
} RegistryTable;

typedef struct {
    Origin origin;
    const char *setting;
    const char *value;
    const char *meaning; /* for people; the blank form has it */
} SettingRow;

enum { SETTING_NAME, SETTING_VALUE, SETTING_MEANING };

typedef LIST(SettingRow) SettingRows;

extern const TableSpec REGISTRY_SPECS[REGISTRY_TABLES];
/* The rows of settings.csv, as the fields of Settings. */
extern const TableSpec SETTINGS_SPEC;
