# The libraries as they ship, in $(LIB). Each is moved into place whole, since two makes may run at once.

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
SONAME := libsynhull.so.$(shell sed -n 's/^const ABI_VERSION: u32 = \(.*\);/\1/p' build.rs)
LIB := $(BUILD)/lib
RELEASE := $(BUILD)/release
EXPORTS = $(sort $(shell grep -oP 'synhull_\w+(?=\x28)' include/synhull.h))
# What a program that links the archive must link too.
STATIC_LIBS := -lm -lpthread -ldl

.PHONY: library
library: $(LIB)/libsynhull.so $(LIB)/libsynhull.a

# With an rlib among its outputs, cargo would skip link-time optimisation.
$(RELEASE)/libsynhull.so $(RELEASE)/libsynhull.a &: Cargo.toml Cargo.lock build.rs $(shell find src -name '*.rs')
	$(CARGO) rustc --release --locked --lib --crate-type cdylib,staticlib --target-dir $(BUILD)
	@touch $(RELEASE)/libsynhull.so $(RELEASE)/libsynhull.a

$(LIB)/libsynhull.so: $(RELEASE)/libsynhull.so
	@mkdir -p $(LIB)
	strip -o $@.$$$$ $< && mv $@.$$$$ $@.$(VERSION)
	@ln -sf libsynhull.so.$(VERSION) $(LIB)/$(SONAME) && ln -sf $(SONAME) $@

# One object with only our symbols global, so that it links beside another Rust archive.
$(LIB)/libsynhull.a: $(RELEASE)/libsynhull.a
	@mkdir -p $(LIB)
	@set -e; work=$$(mktemp -d $@.XXXXXX); trap 'rm -rf $$work' EXIT; \
	$(LD) -r --gc-sections $(addprefix -u ,$(EXPORTS)) -o $$work/synhull.o $<; \
	objcopy --wildcard --keep-global-symbol='synhull_*' -R .llvmbc -R .llvmcmd --strip-debug $$work/synhull.o; \
	objcopy -R .group $$work/synhull.o; \
	$(AR) rcsD $$work/archive $$work/synhull.o; \
	mv $$work/archive $@
