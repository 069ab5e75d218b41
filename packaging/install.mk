# Installing, and the suites that use the library as an installed one.

PREFIX ?= /usr/local
# Relative to PREFIX, so that the installed tree can be moved.
LIBDIR ?= lib
DIST := synhull-$(VERSION)-$(shell uname -s | tr A-Z a-z)-$(shell uname -m)

FORTRAN_SOURCES := $(patsubst bindings/fortran/%,%,bindings/fortran/synhull.F90 $(wildcard bindings/fortran/synhull/*))
LIBDIR_TO_PREFIX := $(shell echo '$(LIBDIR)' | sed 's|[^/][^/]*|..|g')
PKG_CONFIG_PREFIX = $(PREFIX)
FILL_IN = sed -e 's|@PREFIX@|$(PKG_CONFIG_PREFIX)|' -e 's|@LIBDIR@|$(LIBDIR)|' -e 's|@VERSION@|$(VERSION)|' \
	-e 's|@LIBDIR_TO_PREFIX@|$(LIBDIR_TO_PREFIX)|' -e 's|@SONAME@|$(SONAME)|' -e 's|@STATIC_LIBS@|$(STATIC_LIBS)|'
TO_INCLUDE = $(DESTDIR)$(PREFIX)/include
TO_LIB = $(DESTDIR)$(PREFIX)/$(LIBDIR)
TO_FORTRAN = $(DESTDIR)$(PREFIX)/share/synhull
TEMPLATES := pkgconfig/synhull.pc cmake/synhull/synhull-config.cmake cmake/synhull/synhull-config-version.cmake

.PHONY: install uninstall dist
install: library
	@case '$(LIBDIR)' in /*) echo 'LIBDIR must be relative to PREFIX' >&2; exit 1;; esac
	umask 022 && mkdir -p "$(TO_INCLUDE)" "$(TO_LIB)/pkgconfig" "$(TO_LIB)/cmake/synhull" "$(TO_FORTRAN)/synhull"
	install -m 644 include/synhull.h bindings/cpp/synhull.hpp "$(TO_INCLUDE)"
	install -m 644 $(LIB)/libsynhull.a "$(TO_LIB)"
	install -m 755 $(LIB)/libsynhull.so.$(VERSION) "$(TO_LIB)"
	ln -sf libsynhull.so.$(VERSION) "$(TO_LIB)/$(SONAME)"
	ln -sf $(SONAME) "$(TO_LIB)/libsynhull.so"
	install -m 644 packaging/synhull-targets.cmake "$(TO_LIB)/cmake/synhull"
	@set -e; for file in $(FORTRAN_SOURCES); do install -m 644 bindings/fortran/$$file "$(TO_FORTRAN)/$$file"; done
	@set -e; umask 022; for file in $(TEMPLATES); do $(FILL_IN) packaging/$${file##*/}.in >"$(TO_LIB)/$$file"; done

uninstall:
	rm -f "$(TO_INCLUDE)/synhull.h" "$(TO_INCLUDE)/synhull.hpp" "$(TO_LIB)/pkgconfig/synhull.pc"
	rm -f $(foreach name,libsynhull.a libsynhull.so $(SONAME) libsynhull.so.$(VERSION),"$(TO_LIB)/$(name)")
	rm -rf "$(TO_LIB)/cmake/synhull" "$(TO_FORTRAN)"

dist: library
	rm -rf $(BUILD)/$(DIST)
	$(MAKE) install DESTDIR=$(BUILD) PREFIX=/$(DIST) PKG_CONFIG_PREFIX='$$$${pcfiledir}/../$(LIBDIR_TO_PREFIX)'
	$(if $(wildcard LICENSE*),install -m 644 $(wildcard LICENSE*) $(BUILD)/$(DIST)/share/synhull)
	tar -C $(BUILD) --owner=0 --group=0 -czf $(BUILD)/$(DIST).tar.gz $(DIST)
	rm -rf $(BUILD)/$(DIST)

include tests/install/suites.mk
