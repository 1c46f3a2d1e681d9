#include "base/digest.h"

#include <math.h>
#include <stdio.h>
#include <string.h>
#include <xxhash.h>

Digester digester_start(void)
{
    Digester digester;
    sha256_init(&digester.state);
    return digester;
}

void digester_add(Digester *digester, const void *bytes, size_t length)
{
    if (length > 0)
        sha256_update(&digester->state, length, bytes);
}

Digest digester_finish(Digester *digester)
{
    static const char digits[] = "0123456789abcdef";
    uint8_t bytes[SHA256_DIGEST_SIZE];
    sha256_digest(&digester->state, sizeof bytes, bytes);
    Digest digest = {0};
    for (size_t i = 0; i < sizeof bytes; i++) {
        digest.hex[2 * i] = digits[bytes[i] >> 4];
        digest.hex[2 * i + 1] = digits[bytes[i] & 15];
    }
    return digest;
}

Digest digest_of(const void *bytes, size_t length)
{
    Digester digester = digester_start();
    digester_add(&digester, bytes, length);
    return digester_finish(&digester);
}

Digest digest_of_spill(Spill *bytes)
{
    char block[64 * KIB];
    Digester digester = digester_start();
    for (size_t at = 0; at < bytes->size; at += sizeof block)
        digester_add(&digester, block, spill_read(bytes, at, block, sizeof block));
    return digester_finish(&digester);
}

Digest digest_from_hex(const char *hex)
{
    Digest digest = {0};
    snprintf(digest.hex, sizeof digest.hex, "%s", hex);
    return digest;
}

uint64_t hash_bytes(uint64_t seed, const void *bytes, size_t length)
{
    return XXH64(bytes, length, seed);
}

uint64_t hash_text(uint64_t seed, const char *text)
{
    return hash_bytes(seed, text, strlen(text));
}

uint64_t hash_numbers(uint64_t seed, const double *numbers, size_t count)
{
    enum { BATCH = 16 };
    for (size_t done = 0; done < count;) {
        int64_t millionths[BATCH];
        size_t filled = 0;
        for (; filled < BATCH && done < count; filled++, done++) {
            double number = numbers[done];
            millionths[filled] = fabs(number) < 9e12 ? (int64_t)(number * 1e6 + 0.5) : INT64_MIN;
        }
        seed = hash_bytes(seed, millionths, filled * sizeof millionths[0]);
    }
    return seed;
}
