/* All that the program prints. Users' text is made printable, so it can drive no terminal. */
#pragma once

#include "model/fault.h"

#include <stdio.h>

/* Progress is shown only on a terminal, and only once the work has taken a while. */
void terminal_start(bool is_quiet);
/* The workspace's, unless one has been fixed. */
void terminal_set_language(Language language);
void terminal_fix_language(Language language);
void terminal_show_progress(const char *stage, size_t done, size_t total);
void terminal_show_faults(const Faults *faults);
/* As it is, to standard output. */
void terminal_write(const void *bytes, size_t length);
void terminal_line(FILE *stream, const char *prefix, const char *format, va_list arguments)
    VPRINTF_LIKE(3);
/* A line on standard error, after the program's name. */
void terminal_complain(const char *format, ...) PRINTF_LIKE(1);
/* False if standard output could not be written; errno says why. */
bool terminal_finish(void);

/* Leaves out the complaints that the file has from the run before; NULL to stop doing so. */
void terminal_tell_once(const char *path);
/* Keeps this run's there. */
void terminal_remember(void);
