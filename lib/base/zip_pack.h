/* A zip archive made from bytes as they come. ISA-L deflates them in a quarter of zlib's time. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef struct ZipPack ZipPack;

ZipPack *zip_pack_new(void);
void zip_pack_free(ZipPack *pack);

/* The name must last until the archive is written. */
void zip_pack_begin(ZipPack *pack, const char *name);
void zip_pack_add(ZipPack *pack, const void *bytes, size_t length);
void zip_pack_end(ZipPack *pack);
/* The same parts give the same bytes. After a failure `errno` has the system's cause, or 0. */
bool zip_pack_write(ZipPack *pack, const char *path);
