# The libraries as they ship, in $(LIB). The recipe is build.cmake.

SYSTEM := $(shell uname -s)
HAS_GLIBC := $(shell getconf GNU_LIBC_VERSION 2>/dev/null)
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
LIB := $(BUILD)/lib
SHARED_NAME := libsynhull.$(if $(filter Darwin,$(SYSTEM)),dylib,so)
SHARED := $(LIB)/$(SHARED_NAME)
STATIC := $(LIB)/libsynhull.a
# What a program that links the archive must link too. Known once the library is built.
STATIC_LIBS = $(shell sed -n 2p $(LIB)/built.txt)
CRATE_SOURCES := Cargo.toml Cargo.lock build.rs $(shell find src -name '*.rs')

# A machine without CMake gets one from PyPI.
CMAKE ?= $(if $(shell command -v cmake 2>/dev/null),cmake,"$(abspath $(BUILD))/venv/cmake/bin/cmake")
HAS_CMAKE := $(if $(findstring /venv/cmake/,$(CMAKE)),$(BUILD)/venv/cmake/ready)

.PHONY: library
library: $(SHARED) $(STATIC)

# A pattern, so that one run makes both in every version of make.
$(BUILD)/%/$(SHARED_NAME) $(BUILD)/%/libsynhull.a: $(CRATE_SOURCES) packaging/build.cmake | $(HAS_CMAKE)
	$(CMAKE) -DCARGO=$(CARGO) -DRUSTC=$(RUSTC) -DBUILD=$(BUILD) -DLIB=$(LIB) \
	    -DLD=$(LD) -DOBJCOPY=$(or $(OBJCOPY),objcopy) -DAR=$(AR) -DFORCE=ON -P packaging/build.cmake
