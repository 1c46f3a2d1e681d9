/* The columns of a log. */
#pragma once

#include "input/cell/field.h"

typedef enum {
    LOG_SHIP,
    LOG_START,
    LOG_END,
    LOG_DATE,
    LOG_HOURS,
    LOG_MODE,
    LOG_LOAD,
    LOG_VOYAGE,
    LOG_CARGO,
    LOG_MILES,
    LOG_POWER_KW,
    LOG_POWER_PCT,
    LOG_UNDERWAY,
    LOG_PORT,
    LOG_FUEL,
    LOG_GRADE,
    LOG_NOTE,
    LOG_REMAINING,
    LOG_BUNKERED,
    LOG_SPEED,
    LOG_ZONE,
    LOG_GROUND_MILES,
    LOG_LATITUDE,
    LOG_LONGITUDE,
    LOG_POSITION,
    /* For layouts alone. */
    LOG_IGNORE,
    LOG_SAILING,
    LOG_MANOEUVRE,
    LOG_STOPPED,
    LOG_WORK,
    LOG_ORDER,
    LOG_FIELDS,
} LogField;

extern const TableSpec LOG_SPEC;
