#include "unit/suites.h"

#include "base/digest.h"
#include "base/text.h"

START_TEST(names_fold_across_case_spacing_and_composition)
{
    Arena arena = {0};
    ck_assert_str_eq(text_fold(&arena, " ПЕ\u0308ТР\u00A0 «Великий»\u200B"), "петр \"великий\"");
    ck_assert_str_eq(text_unmix(&arena, "bолгa"), "волга");
    ck_assert_str_eq(text_for_file_name(&arena, "../т/х \"А\""), "т-х-А");
    arena_free(&arena);
}
END_TEST

START_TEST(distance_counts_letters_not_bytes)
{
    ck_assert_uint_eq(text_distance("kitten", "sitting"), 3);
    ck_assert_uint_eq(text_distance("ладога", "ладага"), 1);
}
END_TEST

START_TEST(a_star_matches_anything_or_nothing)
{
    ck_assert(text_matches("hfo*me*", "hfome") && text_matches("*a*b", "aabab"));
    ck_assert(!text_matches("hfo*me", "hfo me rob") && !text_matches("hfo", "hfo me"));
}
END_TEST

START_TEST(sha_256_gives_the_published_digest_of_abc)
{
    ck_assert_str_eq(digest_of("abc", 3).hex,
                     "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
}
END_TEST

SUITE(text, names_fold_across_case_spacing_and_composition, distance_counts_letters_not_bytes,
      a_star_matches_anything_or_nothing, sha_256_gives_the_published_digest_of_abc)
