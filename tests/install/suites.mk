# Each suite is a script that works in a temporary directory, against a temporary installation.

# `abi` reads ELF files.
INSTALL_SUITES := $(if $(filter Linux,$(SYSTEM)),abi) install cmake-source cpp fortran migrating
NEEDS_abi := binutils
NEEDS_install := pkg-config cmake g++ gfortran
NEEDS_cmake-source := cmake g++ gfortran git
NEEDS_cpp := pkg-config g++ clang libeigen3-dev
NEEDS_fortran := pkg-config gfortran
NEEDS_migrating := pkg-config g++ libcgal-dev libgeos-dev libopencv-imgproc-dev libqhull-dev

.PHONY: $(INSTALL_SUITES:%=test-%) test-quotes
test: $(INSTALL_SUITES:%=test-%) test-quotes

$(INSTALL_SUITES:%=test-%): test-%: library
	BUILD=$(abspath $(BUILD)) PYTHON=$(PYTHON) WARNINGS='$(WARNINGS)' scripts/with "$(NEEDS_$*)" tests/install/$*.sh

test-quotes:
	$(PYTHON) tests/install/quotes.py
