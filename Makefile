# Each included file adds its own suites to `test` and its own checks to `lint`.

BUILD ?= target
CARGO ?= cargo
RUSTC ?= rustc
PYTHON ?= python3
WARNINGS := -Wall -Wextra -Werror
C99 := $(CC) -std=c99 -O2 $(WARNINGS) -Iinclude

# The cargo and make that a recipe starts have no use for this one's flags.
unexport MAKEFLAGS MFLAGS MAKELEVEL

.PHONY: all demo header test test-rust test-examples lint lint-rust clean
all: library

include packaging/library.mk packaging/install.mk

# These name files by absolute paths, which make would split at a space.
ifeq ($(word 2,$(abspath $(BUILD))),)
include tests/install/suites.mk packaging/dist.mk tests/guest/guest.mk tests/platforms/platforms.mk
include bindings/python/python.mk bindings/javascript/javascript.mk bindings/r/r.mk benches/bench.mk
else ifneq ($(filter-out all library demo install uninstall header clean,$(MAKECMDGOALS)),)
$(error "make $(MAKECMDGOALS)" needs a checkout whose path has no space)
endif

# A Python environment with the tools and packages that a requirements file lists.
$(BUILD)/venv/%/ready: scripts/requirements/%.txt
	$(PYTHON) -m venv $(@D)
	$(@D)/bin/pip install --quiet --disable-pip-version-check -r $<
	@touch $@
.PRECIOUS: $(BUILD)/venv/%/ready

# On a build of its own, which is quicker than the one that ships and needs no CMake.
demo:
	$(CARGO) rustc --profile demo --locked --lib --crate-type staticlib --target-dir $(BUILD)
	$(C99) examples/demo.c $(BUILD)/demo/libsynhull.a -lm -ldl -pthread -o $(BUILD)/demo/demo
	$(BUILD)/demo/demo $(BUILD)/demo.svg

header:
	SYNHULL_WRITE_HEADER=1 $(CARGO) test --test c_suite the_header_has_not_drifted

test: test-rust test-examples
test-rust:
	$(CARGO) test --locked

test-examples: demo $(STATIC)
	scripts/run-c-examples "$(C99)" "$(STATIC) $(STATIC_LIBS)" README.md docs/using.md docs/merging.md

lint: lint-rust
lint-rust:
	$(CARGO) fmt --check
	$(CARGO) clippy --locked --all-targets -- -D warnings

clean:
	rm -rf $(BUILD)
