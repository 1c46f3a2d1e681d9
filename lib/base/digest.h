/* SHA-256 for proof, and a quick 64-bit hash for telling rows apart. */
#pragma once

#include "base/spill.h"

#include <nettle/sha2.h>
#include <stddef.h>
#include <stdint.h>

/* In lower-case hexadecimal, as sha256sum prints it. */
typedef struct {
    char hex[2 * SHA256_DIGEST_SIZE + 1];
} Digest;

typedef struct {
    struct sha256_ctx state;
} Digester;

Digester digester_start(void);
void digester_add(Digester *digester, const void *bytes, size_t length);
Digest digester_finish(Digester *digester);
Digest digest_of(const void *bytes, size_t length);
Digest digest_of_spill(Spill *bytes);
Digest digest_from_hex(const char *hex);

uint64_t hash_bytes(uint64_t seed, const void *bytes, size_t length);
uint64_t hash_text(uint64_t seed, const char *text);
/* The same for numbers that agree to a millionth, however they were spelt or added up. */
uint64_t hash_numbers(uint64_t seed, const double *numbers, size_t count);
