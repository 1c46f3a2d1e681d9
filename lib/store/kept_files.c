#include "store/kept_files.h"

#include "base/text.h"
#include "store/db.h"

#include <zstd.h>

enum { PIECE_SIZE = 64 * 1024, COMPRESSION_LEVEL = 1 };

/* In a packed file, each piece follows one of these. */
typedef struct {
    Digest sha256;
    size_t length;
} PieceHead;

void kept_file_pack(Spill *bytes, Spill *packed)
{
    char plain[PIECE_SIZE];
    char small[ZSTD_COMPRESSBOUND(PIECE_SIZE)];
    ZSTD_CCtx *compressor = ZSTD_createCCtx();
    for (size_t at = 0; at < bytes->size; at += PIECE_SIZE) {
        size_t length = spill_read(bytes, at, plain, sizeof plain);
        PieceHead head;
        memset(&head, 0, sizeof head);
        head.sha256 = digest_of(plain, length);
        head.length = compressor == NULL ? 0
                                         : ZSTD_compressCCtx(compressor, small, sizeof small, plain,
                                                             length, COMPRESSION_LEVEL);
        if (head.length == 0 || ZSTD_isError(head.length))
            out_of_memory();
        spill_add(packed, &head, sizeof head);
        spill_add(packed, small, head.length);
    }
    ZSTD_freeCCtx(compressor);
    error_adopt(&packed->error, &bytes->error);
}

void store_keep_file(Store *store, const Digest *sha256, size_t size, Spill *packed)
{
    if (QUERY_INT(store, "SELECT count(*) FROM kept_file WHERE sha256 = ?", as_text(sha256->hex)) >
        0)
        return;
    RUN(store, "INSERT INTO kept_file VALUES (?, ?)", as_text(sha256->hex), as_int((int64_t)size));
    char small[ZSTD_COMPRESSBOUND(PIECE_SIZE)];
    size_t at = 0;
    for (int64_t number = 0; at < packed->size && error_is_clear(&packed->error); number++) {
        PieceHead head;
        at += spill_read(packed, at, &head, sizeof head);
        at += spill_read(packed, at, small, head.length);
        int64_t piece =
            QUERY_INT(store, "SELECT id FROM piece WHERE sha256 = ?", as_text(head.sha256.hex));
        if (piece == 0)
            piece = INSERT(store, "INSERT INTO piece (sha256, zstd) VALUES (?, ?)",
                           as_text(head.sha256.hex), as_blob(small, head.length));
        RUN(store, "INSERT INTO kept_file_piece VALUES (?, ?, ?)", as_text(sha256->hex),
            as_int(number), as_int(piece));
    }
    error_adopt(&store->error, &packed->error);
}

void store_keep_bytes(Store *store, const Digest *sha256, Spill *bytes)
{
    Spill packed = {0};
    kept_file_pack(bytes, &packed);
    store_keep_file(store, sha256, bytes->size, &packed);
    spill_free(&packed);
}

bool store_fetch_file(Store *store, const Digest *sha256, Spill *bytes)
{
    char plain[PIECE_SIZE];
    Digester whole = digester_start();
    bool is_intact = true;
    for (Cursor cursor = QUERY(store,
                               "SELECT p.zstd, p.sha256 FROM kept_file_piece k JOIN piece p ON "
                               "p.id = k.piece WHERE k.kept_file = ? ORDER BY k.number",
                               as_text(sha256->hex));
         cursor_next(cursor);) {
        const void *small = sqlite3_column_blob(cursor.statement, 0);
        size_t length = ZSTD_decompress(plain, sizeof plain, small,
                                        (size_t)sqlite3_column_bytes(cursor.statement, 0));
        is_intact = is_intact && !ZSTD_isError(length) &&
                    text_is(digest_of(plain, length).hex, text_at(cursor, 1));
        if (is_intact) {
            digester_add(&whole, plain, length);
            spill_add(bytes, plain, length);
        }
    }
    error_adopt(&store->error, &bytes->error);
    return is_intact && text_is(digester_finish(&whole).hex, sha256->hex) &&
           QUERY_INT(store, "SELECT size + 1 FROM kept_file WHERE sha256 = ?",
                     as_text(sha256->hex)) == (int64_t)bytes->size + 1;
}
