# Installing, by the recipe in install.cmake.

PREFIX ?= /usr/local
LIBDIR ?= lib
# zsh leaves the tilde of PREFIX=~/... to the command.
FULL_PREFIX = $(if $(filter ~ ~/%,$(PREFIX)),$(HOME)$(PREFIX:~%=%),$(PREFIX))
TO_PREFIX = $(DESTDIR)$(FULL_PREFIX)
TO_LIB = $(TO_PREFIX)/$(LIBDIR)
# Usage: $(call install_from,DIRECTORY,PREFIX,FURTHER SETTINGS)
install_from = umask 022 && $(CMAKE) -DLIB=$1 -DPREFIX="$2" -DLIBDIR="$(LIBDIR)" -DBINDIR=bin $3 \
	-P packaging/install.cmake >/dev/null

.PHONY: install uninstall
install: library | $(HAS_CMAKE)
	export DESTDIR="$(DESTDIR)" && $(call install_from,$(LIB),$(FULL_PREFIX))

uninstall:
	rm -f "$(TO_PREFIX)/include/synhull.h" "$(TO_PREFIX)/include/synhull.hpp"
	rm -f "$(TO_LIB)"/libsynhull.* "$(TO_LIB)/pkgconfig/synhull.pc"
	rm -rf "$(TO_PREFIX)/include/synhull" "$(TO_LIB)/cmake/synhull" "$(TO_PREFIX)/share/synhull"
