/* The bytes of every version of every file, found by their SHA-256. */
#pragma once

#include "base/digest.h"
#include "base/spill.h"
#include "store/store.h"

/* Cuts bytes into pieces, hashed and compressed. It needs no store, so any thread may do it. */
void kept_file_pack(Spill *bytes, Spill *packed);
void store_keep_file(Store *store, const Digest *sha256, size_t size, Spill *packed);
/* False if the bytes are missing or no longer have that SHA-256. */
bool store_fetch_file(Store *store, const Digest *sha256, Spill *bytes);

/* Both steps in one. */
void store_keep_bytes(Store *store, const Digest *sha256, Spill *bytes);
