# What is handed to those who have no Rust: a tarball, a zip for Windows, and a Python wheel.

DIST_TOOLS := $(abspath $(BUILD))/venv/dist/bin
ZIG := $(DIST_TOOLS)/python -m ziglang
CPU := $(shell uname -m)
DIST := synhull-$(VERSION)-$(shell echo $(SYSTEM) | tr A-Z a-z)-$(CPU)
WINDOWS_DIST := synhull-$(VERSION)-windows-x86_64
MINGW := x86_64-pc-windows-gnu
PORTABLE := $(if $(HAS_GLIBC),$(BUILD)/portable,$(LIB))
RELOCATABLE = '-DPKG_CONFIG_PREFIX=$${pcfiledir}/../$(shell echo '$(LIBDIR)' | sed 's|[^/][^/]*|..|g')'

.PHONY: dist dist-tarball dist-windows wheel
dist: dist-tarball $(if $(HAS_GLIBC),dist-windows)

# The same code, linked against zig's list of what glibc 2.17 has.
$(BUILD)/portable/built.txt: $(STATIC) $(BUILD)/venv/dist/ready
	rm -rf $(@D) && mkdir -p $(@D) && cp -P $(LIB)/libsynhull.* $(@D)
	echo '{ global: synhull_*; local: *; };' >$(@D)/exports.map
	$(ZIG) cc -target $(CPU)-linux-gnu.2.17 -shared -s -o $(@D)/libsynhull.so.$(VERSION) \
	    -Wl,-soname,$$(readlink $(SHARED)),--version-script=$(@D)/exports.map,-z,defs \
	    -Wl,--whole-archive $(STATIC) -Wl,--no-whole-archive -lunwind
	cp $(LIB)/built.txt $@
HAS_PORTABLE := $(if $(HAS_GLIBC),$(PORTABLE)/built.txt,library)

# Usage: $(call stage,DIRECTORY,NAME)
define stage
rm -rf $(BUILD)/$2
unset DESTDIR && $(call install_from,$1,$(abspath $(BUILD))/$2,$(RELOCATABLE))
cp LICENSE-* $(BUILD)/$2/share/synhull
endef

dist-tarball: $(HAS_PORTABLE)
	$(call stage,$(PORTABLE),$(DIST))
	tar -C $(BUILD) $(if $(filter Linux,$(SYSTEM)),--owner=0 --group=0,--uid 0 --gid 0) -czf $(BUILD)/$(DIST).tar.gz $(DIST)
	rm -rf $(BUILD)/$(DIST)

# Built by MinGW, with a second import library for MSVC.
dist-windows: cross-$(MINGW) $(BUILD)/venv/dist/ready
	$(call stage,$(CROSS)/$(MINGW)/target/$(MINGW)/lib,$(WINDOWS_DIST))
	{ echo EXPORTS; grep -oE 'synhull_[a-z0-9_]+\(' include/synhull.h | tr -d '(' | sort -u; } >$(CROSS)/synhull.def
	$(ZIG) dlltool -m i386:x86-64 -D synhull.dll -d $(CROSS)/synhull.def -l $(BUILD)/$(WINDOWS_DIST)/$(LIBDIR)/synhull.dll.lib
	cd $(BUILD) && $(CMAKE) -E tar cf $(WINDOWS_DIST).zip --format=zip $(WINDOWS_DIST)
	rm -rf $(BUILD)/$(WINDOWS_DIST)

# auditwheel gives the wheel its tag only if the library keeps to it.
wheel: $(HAS_PORTABLE) $(BUILD)/venv/dist/ready
	rm -rf $(BUILD)/wheel
	cd bindings/python && SYNHULL_LIBRARY=$(abspath $(PORTABLE))/$(SHARED_NAME) \
	    $(DIST_TOOLS)/hatchling build -t wheel -d $(abspath $(BUILD))/wheel
ifneq ($(HAS_GLIBC),)
	PATH="$(DIST_TOOLS):$$PATH" auditwheel repair --plat manylinux_2_17_$(CPU) --only-plat -w $(BUILD)/wheel $(BUILD)/wheel/*.whl
	rm $(BUILD)/wheel/*-linux_$(CPU).whl
endif

# The libraries for another Rust target, through CMakeLists.txt and Debian's cross compilers.
CROSS := $(abspath $(BUILD))/cross
RUSTC_FOR = $$(RUSTC=$(RUSTC) CARGO=$(CARGO) scripts/rustc-for $1 $(BUILD)/rust)
gnu_prefix = $(if $(filter $(MINGW),$1),x86_64-w64-mingw32,$(subst -unknown,,$1))
COMPILER_FOR_$(MINGW) := gcc-mingw-w64-x86-64-win32
COMPILER_FOR_i686-unknown-linux-gnu := gcc-i686-linux-gnu libc6-dev-i386-cross
COMPILER_FOR_aarch64-unknown-linux-gnu := gcc-aarch64-linux-gnu libc6-dev-arm64-cross
COMPILER_FOR_s390x-unknown-linux-gnu := gcc-s390x-linux-gnu libc6-dev-s390x-cross

cross-%: | $(HAS_CMAKE)
	scripts/need $(COMPILER_FOR_$*)
	rustc=$(call RUSTC_FOR,$*) && $(CMAKE) -S . -B $(CROSS)/$* --log-level=WARNING \
	    -DCMAKE_SYSTEM_NAME=$(if $(filter $(MINGW),$*),Windows,Linux) -DCMAKE_C_COMPILER=$(call gnu_prefix,$*)-gcc \
	    -DSYNHULL_RUSTC="$$rustc"
	$(CMAKE) --build $(CROSS)/$*
