# What a host can rely on, tested against the libraries as they ship. See docs/embedding.md.

GUEST := $(BUILD)/guest
GUEST_LEVELS := $(if $(filter x86_64,$(shell uname -m)),avx512 avx2,neon) scalar
# Hosts that are linked with each library. The first kind also runs at each SIMD level.
GUEST_VECTOR_HOSTS := fences float_state small_stack
GUEST_PORTABLE_HOSTS := $(GUEST_VECTOR_HOSTS) ending_threads many_callers
# Two stand in for functions of glibc, and one steps through the detection of the CPU, which only x86-64 has.
GUEST_HOSTS := $(GUEST_PORTABLE_HOSTS) $(if $(HAS_GLIBC),out_of_memory worker_threads) $(if $(filter avx2,$(GUEST_LEVELS)),first_calls)
GUEST_SUITES := $(addprefix test-guest-,$(GUEST_HOSTS) fortran $(if $(HAS_GLIBC),reloading valgrind size))
GUEST_SHARED := -L$(LIB) -lsynhull -Wl,-rpath,$(abspath $(LIB)) -lm -pthread
GUEST_STATIC = $(STATIC) $(STATIC_LIBS)
GUEST_TASKS := $(addprefix $(GUEST)/,report.o fence.o inputs.o tasks.o catalogue.o)
SILENTLY := tests/guest/silently

.PHONY: test-guest $(GUEST_SUITES) stack-peak fuzz lint-fuzz
test: test-guest
test-guest: $(GUEST_SUITES)

$(GUEST)/%.o: tests/guest/%.c tests/guest/guest.h include/synhull.h
	@mkdir -p $(@D)
	$(CC) -std=gnu11 -D_GNU_SOURCE -O1 -g $(WARNINGS) -Iinclude -c $< -o $@
.PRECIOUS: $(GUEST)/%.o

$(GUEST)/%-shared: $(GUEST)/%.o $(GUEST_TASKS) $(SHARED)
	@$(CC) $(filter %.o,$^) $(GUEST_SHARED) -ldl -o $@
$(GUEST)/%-static: $(GUEST)/%.o $(GUEST_TASKS) $(STATIC)
	@$(CC) $(filter %.o,$^) $(GUEST_STATIC) -o $@
$(GUEST)/out_of_memory-shared $(GUEST)/out_of_memory-static: $(GUEST)/heap.o

$(addprefix test-guest-,$(GUEST_HOSTS)): test-guest-%: $(GUEST)/%-shared $(GUEST)/%-static
	$(SILENTLY) $(GUEST)/$*-static
	for level in $(if $(filter $*,$(GUEST_VECTOR_HOSTS)),$(GUEST_LEVELS),fastest); do \
	    SYNHULL_SIMD=$$level $(SILENTLY) $< || exit; done

$(GUEST)/reloading: $(addprefix $(GUEST)/,reloading.o report.o heap.o)
	@$(CC) $^ -pthread -ldl -o $@
test-guest-reloading: $(GUEST)/reloading $(SHARED)
	$(SILENTLY) $^

test-guest-fortran: library
	@mkdir -p $(GUEST)
	scripts/with gfortran sh -ec 'for libraries in "$(GUEST_SHARED)" "$(GUEST_STATIC)"; do \
	    gfortran -std=f2018 $(WARNINGS) -ffpe-trap=invalid,zero,overflow tests/guest/fortran_traps.f90 \
	        $$libraries -o $(GUEST)/fortran_traps; $(SILENTLY) $(GUEST)/fortran_traps; done'

$(GUEST)/c_suite-shared $(GUEST)/c_suite-static: $(wildcard c-tests/*) $(SHARED) $(STATIC)
	@mkdir -p $(@D)
	@$(CC) -std=c89 -g $(WARNINGS) -Iinclude $(filter %.c,$^) \
	    $(if $(filter %-shared,$@),$(GUEST_SHARED),$(GUEST_STATIC)) -o $@
test-guest-valgrind: $(GUEST)/c_suite-shared $(GUEST)/c_suite-static
	for suite in $^; do scripts/with valgrind $(SILENTLY) \
	    valgrind --quiet --error-exitcode=1 --leak-check=full --show-leak-kinds=all $$suite || exit; done

# In bytes: a program that makes one kind of call, and the shared library.
test-guest-size: tests/guest/one_call.c $(STATIC) $(SHARED)
	@mkdir -p $(GUEST)
	$(C99) -s -Wl,--gc-sections $< $(GUEST_STATIC) -o $(GUEST)/one_call
	$(GUEST)/one_call
	wc -c $(GUEST)/one_call $(SHARED)
	test $$(wc -c < $(GUEST)/one_call) -le 900000 && test $$(wc -c < $(SHARED)) -le 2300000

stack-peak: $(GUEST)/small_stack-shared
	@for level in $(GUEST_LEVELS); do SYNHULL_SIMD=$$level $< --print || exit; done

# For each SIMD level.
FUZZ_SECONDS ?= 300
FUZZ := $(abspath $(BUILD))/fuzz
fuzz:
	@$(CARGO) fuzz --version >/dev/null 2>&1 || $(CARGO) install --locked cargo-fuzz
	@mkdir -p $(FUZZ)/corpus
	for level in $(GUEST_LEVELS); do SYNHULL_SIMD=$$level $(CARGO) fuzz run --sanitizer none --codegen-units 16 \
	    --no-trace-compares --target-dir $(FUZZ) c_interface $(FUZZ)/corpus -- -max_total_time=$(FUZZ_SECONDS) \
	    -max_len=512 -len_control=0 -timeout=60 -entropic_scale_per_exec_time=1 || exit; done

lint: lint-fuzz
lint-fuzz:
	$(CARGO) fmt --check --manifest-path fuzz/Cargo.toml
	$(CARGO) clippy --locked --manifest-path fuzz/Cargo.toml --target-dir $(BUILD) -- -D warnings
