/* Text files that the build puts inside the program. */
#pragma once

/* For use at file scope: declares `name` as the contents of `path`, with a zero after them.
 * The Makefile lists each such file as a prerequisite of the object that takes it in. */
// NOLINTBEGIN(bugprone-macro-parentheses): a declarator takes none
#define EMBED_TEXT(name, path)                                                                     \
    __asm__(".pushsection .rodata\n" #name ":\n.incbin \"" path "\"\n.byte 0\n.popsection\n");     \
    extern const char name[] __attribute__((visibility("hidden")))
// NOLINTEND(bugprone-macro-parentheses)
