/* A zip archive made from bytes as they come. ISA-L deflates them in a quarter of zlib's time. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef struct ZipPack ZipPack;

/* After a failure it does nothing until it is closed. The same parts give the same bytes. */
ZipPack *zip_pack_open(const char *path);
void zip_pack_begin(ZipPack *pack, const char *name);
void zip_pack_add(ZipPack *pack, const void *bytes, size_t length);
void zip_pack_end(ZipPack *pack);
/* False, with the cause in `errno`, if any of it was not written. */
bool zip_pack_close(ZipPack *pack);
