# Installing, by the recipe in install.cmake, and the suites that use the library as an installed one.

PREFIX ?= /usr/local
LIBDIR ?= lib
TO_PREFIX = $(DESTDIR)$(PREFIX)
TO_LIB = $(TO_PREFIX)/$(LIBDIR)
# Usage: $(call install_from,DIRECTORY,PREFIX,FURTHER SETTINGS)
install_from = umask 022 && $(CMAKE) -DLIB=$(abspath $1) -DPREFIX="$2" -DLIBDIR="$(LIBDIR)" -DBINDIR=bin $3 \
	-P packaging/install.cmake >/dev/null

.PHONY: install uninstall
install: library | $(HAS_CMAKE)
	export DESTDIR="$(DESTDIR)" && $(call install_from,$(LIB),$(PREFIX))

uninstall:
	rm -f "$(TO_PREFIX)/include/synhull.h" "$(TO_PREFIX)/include/synhull.hpp"
	rm -f "$(TO_LIB)"/libsynhull.* "$(TO_LIB)/pkgconfig/synhull.pc"
	rm -rf "$(TO_LIB)/cmake/synhull" "$(TO_PREFIX)/share/synhull"

include tests/install/suites.mk
