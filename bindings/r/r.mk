# The R package: its tarball, its suites, its checks and its benchmark.

R_PACKAGE := bindings/r
R_BUILD := $(abspath $(BUILD))/r
R_TARBALL := $(abspath $(BUILD))/synhull_$(VERSION).tar.gz
R_INSTALLED := $(R_BUILD)/library/synhull/DESCRIPTION
R_ENV := R_LIBS=$(R_BUILD)/library SYNHULL_ARCHIVE=$(abspath $(STATIC))
R_PEERS := r-cran-testthat r-cran-bit64 r-cran-eaf r-cran-gmp r-cran-sf r-cran-dplyr r-cran-ggplot2

.PHONY: r-package test-r test-r-install lint-r bench-r

r-package: $(R_TARBALL)
$(R_TARBALL): $(CRATE_SOURCES) include/synhull.h $(shell find $(R_PACKAGE) -type f)
	scripts/need r-base-dev
	@mkdir -p $(@D)
	CARGO=$(CARGO) $(R_PACKAGE)/scripts/pack $(@D)

# Around the library that is already built.
$(R_INSTALLED): $(R_TARBALL) $(STATIC)
	@mkdir -p $(R_BUILD)/library
	echo 'CFLAGS += $(WARNINGS)' >$(R_BUILD)/Makevars
	$(R_ENV) R_MAKEVARS_USER=$(R_BUILD)/Makevars R CMD INSTALL --library=$(R_BUILD)/library $<
	@touch $@

test: test-r test-r-install
test-r: $(R_INSTALLED)
	$(R_ENV) scripts/with "$(R_PEERS)" $(R_PACKAGE)/scripts/check $(R_TARBALL) $(R_BUILD)

test-r-install: $(R_TARBALL)
	$(R_PACKAGE)/scripts/check-install $<

# lintr looks names up in the installed package.
lint: lint-r
lint-r: $(R_INSTALLED)
	cd $(R_PACKAGE) && $(R_ENV) ../../scripts/with "r-cran-lintr r-cran-testthat" Rscript \
	    -e 'library(testthat); found <- lintr::lint_dir(); print(found); quit(status = length(found) > 0)'

bench-r: $(R_INSTALLED)
	scripts/need r-cran-sf r-cran-eaf
	@mkdir -p $(BUILD)/bench
	$(R_ENV) Rscript $(R_PACKAGE)/scripts/bench.R $(BUILD)/bench/r.md
