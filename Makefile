# make           the program, build/slowsteam
# make demo      run the sample fleet
# make test      all the tests, also under AddressSanitizer and UBSan
# make lint      clang-format, clang-tidy, shellcheck and pyflakes
# make check-real REAL=DIR, make fuzz, make bench, make check-bare: see docs/architecture.md
# make install [PREFIX=/usr/local] [DESTDIR=], make uninstall, make deb
#
# Each installs the Debian packages that it lacks.

VERSION := 1.0.0
PREFIX ?= /usr/local
BUILD ?= build
PYTHON := /usr/bin/python3
JOBS := $(shell nproc)

BUILD_PACKAGES := gcc libc6-dev libcsv-dev libsqlite3-dev libxlsxwriter-dev libzip-dev \
    libexpat1-dev libutf8proc-dev nettle-dev libzstd-dev libxxhash-dev zlib1g-dev
TEST_PACKAGES := check pkgconf python3 python3-openpyxl sqlite3 libreoffice-calc locales
LINT_PACKAGES := check clang-format clang-tidy shellcheck pyflakes3
FUZZ_PACKAGES := clang libclang-rt-dev python3 python3-openpyxl
BENCH_PACKAGES := python3 python3-pandas python3-xlsxwriter sqlite3
DEB_PACKAGES := dpkg-dev binutils lintian

# Debian's hardening flags; a packager's own take their place.
CFLAGS ?= -g -O2 -flto=auto -fstack-protector-strong -fstack-clash-protection -fPIE
CPPFLAGS ?= -D_FORTIFY_SOURCE=2
LDFLAGS ?= -pie -Wl,-z,relro -Wl,-z,now
WERROR ?= -Werror
WARNINGS := -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wformat=2 -Wstrict-prototypes \
    -Wmissing-prototypes -Wcast-qual -Wwrite-strings -Wundef -Wvla \
    -Wno-missing-field-initializers -Wno-overlength-strings
# No fused multiply-add, so that every machine works out the same figures.
LANGUAGE_FLAGS := -std=c17 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -DSLOWSTEAM_VERSION='"$(VERSION)"' \
    -Ilib -ffp-contract=off -ffile-prefix-map=$(CURDIR)=.
LDLIBS := -lcsv -lsqlite3 -lxlsxwriter -lzip -lexpat -lutf8proc -lnettle -lzstd -lxxhash -lm -pthread
SANITIZE := -g -O1 -fsanitize=address,undefined -fno-sanitize-recover=all

LIB_OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard lib/*/*.c))
CMD_OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard cmd/slowsteam/*.c))
UNIT_OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard tests/unit/*.c tests/unit/*/*.c))
C_FILES := $(wildcard lib/*/*.[ch] cmd/*/*.[ch] tests/*/*.[ch] tests/*/*/*.[ch])
SHELL_FILES := .ci/run .ci/packages .ci/bare $(wildcard .packaging/*.sh .packaging/*.bash)

need = @sh .ci/packages $(1)
again = @$(MAKE) --no-print-directory $(if $(findstring jobserver,$(MAKEFLAGS)),,-j$(JOBS))

.PHONY: all demo test lint format check-real check-bare fuzz bench install uninstall deb clean
.DELETE_ON_ERROR:

all:
	$(call need,$(BUILD_PACKAGES))
	+$(again) -s $(BUILD)/slowsteam

$(BUILD)/slowsteam: $(CMD_OBJECTS) $(LIB_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LDLIBS)

$(BUILD)/unit-tests: $(UNIT_OBJECTS) $(LIB_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(shell pkg-config --libs check) $(LDLIBS)

$(BUILD)/obj/%.o: %.c Makefile
	@mkdir -p $(@D)
	$(CC) $(LANGUAGE_FLAGS) $(WARNINGS) $(WERROR) $(CPPFLAGS) $(CFLAGS) $(OWN_FLAGS) -MMD -MP -c -o $@ $<

# These two take files in through the assembler, which link-time optimisation cannot follow.
$(BUILD)/obj/lib/store/store.o: $(wildcard schema/*.sql)
$(BUILD)/obj/lib/input/rulebook.o: samples/layouts/ovd.csv
$(BUILD)/obj/lib/store/store.o $(BUILD)/obj/lib/input/rulebook.o: OWN_FLAGS := -fno-lto

-include $(LIB_OBJECTS:.o=.d) $(CMD_OBJECTS:.o=.d) $(UNIT_OBJECTS:.o=.d)

demo: all
	@rm -rf $(BUILD)/demo
	@cp -R samples/fleet $(BUILD)/demo
	@$(BUILD)/slowsteam -C $(BUILD)/demo -q run
	@$(BUILD)/slowsteam -C $(BUILD)/demo report 2025 --format text
	@printf '\nThe fleet is made up. Its workbooks are in %s\n' $(BUILD)/demo/reports/2025

clean:
	rm -rf $(BUILD)
