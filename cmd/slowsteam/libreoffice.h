/* Having LibreOffice save an .xls or .ods workbook as XLSX. */
#pragma once

#include "job/workspace/host.h"

/* As Host.convert_workbook. */
bool libreoffice_convert(Spill *original, const char *ending, Spill *converted, Error *error);
