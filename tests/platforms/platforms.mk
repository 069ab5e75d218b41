# The libraries on other systems and processors, and as they are handed out. See docs/platforms.md.

RUN_TARGETS := $(MINGW) i686-unknown-linux-gnu aarch64-unknown-linux-gnu s390x-unknown-linux-gnu
COMPILED_TARGETS := x86_64-pc-windows-msvc x86_64-apple-darwin aarch64-apple-darwin
PLATFORM_SUITES := $(addprefix test-on-,$(RUN_TARGETS)) $(addprefix test-compiles-,$(COMPILED_TARGETS)) test-dist
PLATFORM_SETTINGS = BUILD=$(abspath $(BUILD)) CMAKE=$(CMAKE) WARNINGS='$(WARNINGS)' ZIG='$(ZIG)' \
	PORTABLE_HOSTS='$(GUEST_PORTABLE_HOSTS)'

.PHONY: test-platforms $(PLATFORM_SUITES) test-aarch64
test-platforms: $(PLATFORM_SUITES)

$(CROSS)/answers.txt: tests/platforms/answers.c $(STATIC)
	@mkdir -p $(@D)
	$(C99) $^ $(STATIC_LIBS) -o $(CROSS)/answers
	$(CROSS)/answers >$@.new && mv $@.new $@

$(addprefix test-on-,$(RUN_TARGETS)): test-on-%: cross-% $(CROSS)/answers.txt
	scripts/need $(if $(filter $(MINGW),$*),wine wine64,qemu-user)
	$(PLATFORM_SETTINGS) tests/platforms/run.sh $* $(call gnu_prefix,$*)

$(addprefix test-compiles-,$(COMPILED_TARGETS)): test-compiles-%: $(BUILD)/venv/dist/ready | $(HAS_CMAKE)
	scripts/need clang llvm
	rustc=$(call RUSTC_FOR,$*) && $(PLATFORM_SETTINGS) tests/platforms/compile.sh $* "$$rustc"

test-dist: dist wheel $(GUEST)/reloading $(CROSS)/answers.txt
	scripts/need pkg-config g++ gfortran wine wine64
	$(PLATFORM_SETTINGS) PYTHON=$(PYTHON) tests/platforms/dist.sh $(DIST) $(WINDOWS_DIST)

# The Rust tests with NEON, which are too slow under an emulator for `test-platforms`. Arguments are for `cargo test`.
AARCH64_TESTS ?= --lib --tests
test-aarch64:
	scripts/need qemu-user $(COMPILER_FOR_aarch64-unknown-linux-gnu)
	rustc=$(call RUSTC_FOR,aarch64-unknown-linux-gnu) && RUSTC="$$rustc" \
	CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=aarch64-linux-gnu-gcc \
	CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER="qemu-aarch64 -L /usr/aarch64-linux-gnu" \
	$(CARGO) test --locked --no-fail-fast --target aarch64-unknown-linux-gnu --target-dir $(CROSS)/rust-tests $(AARCH64_TESTS)
