# make           the program, build/slowsteam
# make demo      run the made-up sample fleet; DEMO_LANG=ru runs it in Russian
# make test      all the tests; make test-sanitized runs them under AddressSanitizer and UBSan
# make lint      clang-format, clang-tidy, shellcheck, pyflakes and the translations
# make coverage  the lines that the Check suites reach
# make compile_commands.json, for editors
# make check-real REAL=DIR, check-kills, check-faults, check-bare [DEBIAN=13], fuzz, bench: see docs/architecture.md
# make install [PREFIX=/usr/local] [DESTDIR=], make uninstall, make deb
#
# Each installs the Debian packages that it lacks.

VERSION := 1.3.0
PREFIX ?= /usr/local
BUILD ?= build
PYTHON := /usr/bin/python3
JOBS := $(shell nproc)

BUILD_PACKAGES := gcc gettext cmark-gfm sqlite3 pkgconf libc6-dev libcsv-dev libsqlite3-dev libxlsxwriter-dev \
    libzip-dev libexpat1-dev libutf8proc-dev nettle-dev libzstd-dev libxxhash-dev zlib1g-dev
TEST_PACKAGES := check python3 python3-pytest python3-pytest-xdist python3-openpyxl \
    python3-xlsxwriter python3-polib libreoffice-calc poppler-utils chromium locales strace
LINT_PACKAGES := check clang-format clang-tidy shellcheck pyflakes3 python3 python3-polib
FUZZ_PACKAGES := clang libclang-rt-dev python3 python3-xlsxwriter
BENCH_PACKAGES := python3 python3-pandas python3-xlsxwriter time
COVERAGE_PACKAGES := check gcovr
DEB_PACKAGES := dpkg-dev binutils lintian

# Debian's hardening flags; a packager's own take their place.
CFLAGS ?= -g -O2 -flto=auto -fstack-protector-strong -fstack-clash-protection -fPIE
CPPFLAGS ?= -D_FORTIFY_SOURCE=2
LDFLAGS ?= -pie -Wl,-z,relro -Wl,-z,now
WARNINGS := -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wformat=2 -Wstrict-prototypes \
    -Wmissing-prototypes -Wcast-qual -Wwrite-strings -Wundef -Wvla \
    -Wno-missing-field-initializers -Wno-overlength-strings
# libcsv has no pkg-config file. Nothing is said here of a library that is yet to be installed.
LIBRARIES := sqlite3 xlsxwriter libzip expat libutf8proc nettle libzstd libxxhash
LIBRARY_FLAGS := $(shell pkg-config --cflags $(LIBRARIES) 2>/dev/null)
LDLIBS = -lcsv $(shell pkg-config --libs $(LIBRARIES)) -lm -pthread
# No fused multiply-add, so that every machine works out the same figures.
LANGUAGE_FLAGS := -std=c17 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -DSLOWSTEAM_VERSION='"$(VERSION)"' \
    -Ilib $(LIBRARY_FLAGS) -ffp-contract=off -ffile-prefix-map=$(CURDIR)=.
SANITIZE := -g -O1 -fsanitize=address,undefined -fno-sanitize-recover=all

EMBEDDED := $(wildcard schema/*.sql) samples/layouts/ovd.csv lib/report/html/page.css \
    $(addprefix $(BUILD)/,tables.sql ru.mo routine.html guide.ru.html)
LIB_OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard lib/*/*.c lib/*/*/*.c)) \
    $(EMBEDDED:%=$(BUILD)/embedded/%.o)
CMD_OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard cmd/slowsteam/*.c))
SUPPORT_OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard tests/support/*.c))
UNIT_OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard tests/unit/*.c tests/unit/*/*.c))
FUZZ_TARGETS ?= $(basename $(notdir $(wildcard tests/fuzz/*.c)))
C_FILES := $(wildcard lib/*/*.[ch] lib/*/*/*.[ch] cmd/*/*.[ch] tests/*/*.[ch] tests/*/*/*.[ch])
SHELL_FILES := $(wildcard .ci/* .packaging/*.sh .packaging/*.bash samples/*.sh)

need = @sh .ci/packages $(1)
again = @$(MAKE) --no-print-directory $(if $(findstring jobserver,$(MAKEFLAGS)),,-j$(JOBS))

.PHONY: all demo test test-sanitized coverage lint format check-real check-kills check-faults check-bare fuzz bench install uninstall deb clean
.DELETE_ON_ERROR:

all:
	$(call need,$(BUILD_PACKAGES))
	+$(again) -s $(BUILD)/slowsteam

$(BUILD)/slowsteam: $(CMD_OBJECTS) $(LIB_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LDLIBS)

$(BUILD)/unit-tests: $(UNIT_OBJECTS) $(SUPPORT_OBJECTS) $(LIB_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(shell pkg-config --libs check) $(LDLIBS)

$(FUZZ_TARGETS:%=$(BUILD)/fuzz-%): $(BUILD)/fuzz-%: $(BUILD)/obj/tests/fuzz/%.o $(SUPPORT_OBJECTS) $(LIB_OBJECTS)
	$(CC) $(CFLAGS) -fsanitize=fuzzer -o $@ $^ $(LDLIBS)

$(BUILD)/obj/%.o: %.c Makefile
	@mkdir -p $(@D)
	$(CC) $(LANGUAGE_FLAGS) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) $(OWN_FLAGS) -MMD -MP -c -o $@ $<

$(BUILD)/ru.po: $(wildcard lib/*/ru.po lib/*/*/ru.po cmd/*/ru.po) Makefile
	@mkdir -p $(@D)
	msgcat -o $@ $(filter %.po,$^)

$(BUILD)/ru.mo: $(BUILD)/ru.po
	msgfmt -o $@ $<

$(BUILD)/%.html: docs/%.md Makefile
	@mkdir -p $(@D)
	cmark-gfm --extension table $< >$@

# Today's tables, as the migrations leave them. A new store is made from these, which is much quicker.
$(BUILD)/tables.sql: $(sort $(wildcard schema/0*.sql))
	@mkdir -p $(@D)
	{ cat $^; echo "SELECT sql || ';' FROM sqlite_schema WHERE sql NOT NULL ORDER BY type DESC;"; } | \
	    sqlite3 -init /dev/null -batch -bail >$@

# A file becomes an array with a zero after it: schema/views.sql is `const char embedded_views_sql[]`.
$(EMBEDDED:%=$(BUILD)/embedded/%.o): $(BUILD)/embedded/%.o: % Makefile
	@mkdir -p $(@D)
	{ echo 'const char embedded_$(subst .,_,$(<F))[] = ""'; \
	    od -An -v -to1 $< | sed 's/ /\\/g; s/.*/"&"/'; echo ';'; } >$(@:.o=.c)
	$(CC) $(CFLAGS) -c -o $@ $(@:.o=.c)

$(BUILD)/obj/tests/%.o: OWN_FLAGS := -Itests

-include $(wildcard $(BUILD)/obj/*/*/*.d $(BUILD)/obj/*/*/*/*.d $(BUILD)/obj/*/*/*/*/*.d)

DEMO_LANG ?= en
demo: all
	@rm -rf $(BUILD)/demo
	@sh samples/copy-fleet.sh '$(DEMO_LANG)' $(BUILD)/demo
	@$(BUILD)/slowsteam -C $(BUILD)/demo -q run --at '2026-01-01 09:00'
	@$(BUILD)/slowsteam -C $(BUILD)/demo report 2025 --format text
	@printf '\nThe fleet is made up. Open its front page in a browser: %s\n' $(BUILD)/demo/reports/index.html

# Warnings are errors here, but not in a user's build: a newer compiler may know more of them.
strict = BUILD=$(BUILD)/strict WARNINGS='$(WARNINGS) -Werror'
# The tests' build is quicker to make. The lint compiles with the release's own flags.
tested = BUILD=$(BUILD)/tested WARNINGS='$(WARNINGS) -Werror' CFLAGS='-O1 -fPIE'
sanitized = BUILD=$(BUILD)/sanitized CFLAGS='$(SANITIZE)' CPPFLAGS=
# More workers than cores, since a run waits to see that a file just saved has stopped growing.
pytest = $(PYTHON) -B -m pytest -q -p no:cacheprovider -c tests/pytest.ini -n $$((3 * $(JOBS)))

test:
	$(call need,$(BUILD_PACKAGES) $(TEST_PACKAGES))
	+$(again) -s $(tested) $(BUILD)/tested/slowsteam $(BUILD)/tested/unit-tests
	$(BUILD)/tested/unit-tests
	SLOWSTEAM=$(BUILD)/tested/slowsteam $(pytest) tests/cli

test-sanitized:
	$(call need,$(BUILD_PACKAGES) $(TEST_PACKAGES))
	+$(again) -s $(sanitized) $(BUILD)/sanitized/slowsteam $(BUILD)/sanitized/unit-tests
	LSAN_OPTIONS=print_suppressions=0:suppressions=tests/tools/leaks.txt $(BUILD)/sanitized/unit-tests
	SLOWSTEAM=$(BUILD)/sanitized/slowsteam $(pytest) tests/cli -m 'not unsanitized'

coverage:
	$(call need,$(BUILD_PACKAGES) $(COVERAGE_PACKAGES))
	+$(again) -s BUILD=$(BUILD)/coverage CFLAGS='-O0 -fPIE --coverage -fprofile-abs-path' CPPFLAGS= \
	    $(BUILD)/coverage/unit-tests
	@find $(BUILD)/coverage -name '*.gcda' -delete
	CK_FORK=no $(BUILD)/coverage/unit-tests
	gcovr -j $(JOBS) --filter lib/ --json $(BUILD)/coverage/lines.json $(BUILD)/coverage/obj/lib
	gcovr -a $(BUILD)/coverage/lines.json --filter lib/method/ --fail-under-line 90
	gcovr -a $(BUILD)/coverage/lines.json --html-details $(BUILD)/coverage/index.html --print-summary --fail-under-line 60

lint:
	$(call need,$(BUILD_PACKAGES) $(LINT_PACKAGES))
	@clang-format --dry-run --Werror $(C_FILES)
	@shellcheck $(SHELL_FILES)
	@pyflakes3 tests
	+$(again) -s $(strict) $(BUILD)/strict/slowsteam
	@$(PYTHON) -B tests/tools/translations.py $(BUILD)/strict/ru.po $(filter lib/% cmd/%,$(C_FILES))
	+$(again) -s -k $(patsubst %.c,$(BUILD)/tidy/%.ok,$(filter %.c,$(C_FILES)))
	@echo 'Lint is clean.'

$(BUILD)/tidy/%.ok: %.c .clang-tidy $(filter %.h,$(C_FILES))
	@mkdir -p $(@D)
	clang-tidy --quiet $< -- $(LANGUAGE_FLAGS) -Itests -fno-caret-diagnostics
	@touch $@

compile_commands.json: Makefile $(filter %.c,$(C_FILES))
	$(call need,$(BUILD_PACKAGES) jq)
	@$(MAKE) -Bn $(patsubst %.c,$(BUILD)/obj/%.o,$(filter %.c,$^)) | grep -e ' -c ' | \
	    jq -Rn '[inputs | {directory: "$(CURDIR)", file: (split(" ") | last), command: .}]' >$@

format:
	$(call need,clang-format)
	@clang-format -i $(C_FILES)

check-real: all
	$(call need,$(TEST_PACKAGES))
	@test -d '$(REAL)' || { echo 'Name the folder of real workspaces: make check-real REAL=DIR' >&2; exit 2; }
	SLOWSTEAM=$(BUILD)/slowsteam REAL='$(REAL)' $(pytest) tests/real

KILLS ?= 300
check-kills: all
	$(call need,$(TEST_PACKAGES))
	SLOWSTEAM=$(BUILD)/slowsteam KILLS=$(KILLS) $(pytest) tests/cli/test_kills.py

check-faults: all
	$(call need,$(TEST_PACKAGES))
	SLOWSTEAM=$(BUILD)/slowsteam FAULTS=all $(pytest) -rP tests/cli/test_system_faults.py

DEBIAN ?= 12
check-bare:
	$(call need,debootstrap)
	sh .ci/bare $(BUILD)/bare-$(DEBIAN) $(DEBIAN)

FUZZ_SECONDS ?= 600
# Tracing every comparison, and noting where each block was allocated, would take most of the time.
FUZZING := $(SANITIZE) -O2 -fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp,stack-depth
FUZZ_ENVIRONMENT := ASAN_OPTIONS=malloc_context_size=0:quarantine_size_mb=8:allocator_release_to_os_interval_ms=-1
fuzz:
	$(call need,$(BUILD_PACKAGES) $(FUZZ_PACKAGES))
	+$(again) -s BUILD=$(BUILD)/fuzz CC=clang CFLAGS='$(FUZZING)' CPPFLAGS= \
	    $(FUZZ_TARGETS:%=$(BUILD)/fuzz/fuzz-%)
	$(PYTHON) -B tests/fuzz/seed.py $(BUILD)/fuzz/corpus
	@$(MAKE) --no-print-directory -j1 -s -k $(FUZZ_TARGETS:%=fuzzing-%)

fuzzing-%:
	cd $(BUILD)/fuzz && $(FUZZ_ENVIRONMENT) ./fuzz-$* corpus/$* -dict=corpus/words -max_total_time=$(FUZZ_SECONDS) \
	    -max_len=8192 -timeout=10 -artifact_prefix=$*- 2>$*.log || { tail -n 40 $*.log; exit 1; }
	echo "$*: nothing found. $$(tail -n 1 $(BUILD)/fuzz/$*.log)"

bench: all
	$(call need,$(BENCH_PACKAGES))
	$(PYTHON) -B tests/bench/bench.py $(BUILD)/slowsteam $(BUILD)/bench $(BENCH_FLAGS)

install: all
	sh .packaging/install.sh install '$(DESTDIR)' '$(PREFIX)' $(BUILD)/slowsteam

uninstall:
	sh .packaging/install.sh uninstall '$(DESTDIR)' '$(PREFIX)'

deb: all
	$(call need,$(DEB_PACKAGES))
	sh .packaging/deb.sh $(BUILD) $(VERSION)

clean:
	rm -rf $(BUILD) compile_commands.json
