# The npm package and the playground: their builds, their suites, their checks and their benchmark.

JS := bindings/javascript
JS_BIN := $(JS)/node_modules/.bin
JS_TOOLS := $(JS)/node_modules/.package-lock.json
NPM_BUILD := $(abspath $(BUILD))/npm
NPM_PACKAGE := $(NPM_BUILD)/package
NPM_TARBALL := $(abspath $(BUILD))/synhull-$(VERSION).tgz
WASM := wasm32-unknown-unknown
WASM_ARCHIVE := $(NPM_BUILD)/$(WASM)/release/libsynhull.a
# rustup's, which on macOS must be told where its LLVM is; or else the system's.
RUST_LLD = $(wildcard $(shell dirname $$($(RUSTC) --print target-libdir))/bin/rust-lld)
WASM_LD = $(if $(RUST_LLD),DYLD_FALLBACK_LIBRARY_PATH="$$($(RUSTC) --print sysroot)/lib" $(RUST_LLD) -flavor wasm,wasm-ld)
PLAYGROUND := $(abspath $(BUILD))/playground/index.html
PORT ?= 4173

.PHONY: npm playground test-javascript test-playground lint-javascript bench-javascript

$(JS_TOOLS): $(JS)/package.json $(JS)/package-lock.json
	cd $(JS) && npm ci --no-audit --no-fund --loglevel=error

$(WASM_ARCHIVE): $(CRATE_SOURCES)
	rustc=$(call RUSTC_FOR,$(WASM)) && RUSTC="$$rustc" RUSTFLAGS='-Ctarget-feature=+simd128 --cfg synhull_npm' \
	    $(CARGO) rustc --release --locked --lib --crate-type staticlib --target $(WASM) --target-dir $(NPM_BUILD)
	@touch -c $@

# Linked here, with only the functions of the interface of that name.
$(NPM_BUILD)/%.wasm: $(WASM_ARCHIVE) $(JS)/src/library.ts
	$(WASM_LD) --no-entry --strip-all --compress-relocations --stack-first -z stack-size=262144 -O2 $< -o $@ \
	    $$(sed -En '/^export interface (Runtime|$*) /,/^}/s/^  (synhull_[a-z_]*):.*/--export=\1/p' $(JS)/src/library.ts)

npm: $(NPM_TARBALL)
$(NPM_TARBALL): $(NPM_BUILD)/Core.wasm $(NPM_BUILD)/Whole.wasm $(JS_TOOLS) $(JS)/README.md $(JS)/tsconfig.json \
    $(JS)/scripts/build-package.js $(wildcard $(JS)/src/*)
	rm -rf $(NPM_PACKAGE)
	node $(JS)/scripts/build-package.js $(NPM_BUILD) $(NPM_PACKAGE)
	$(JS_BIN)/tsc -p $(JS) --emitDeclarationOnly --outDir $(NPM_PACKAGE)/dist
	cp $(NPM_PACKAGE)/dist/*.d.ts $(NPM_PACKAGE)/dist/cjs
	cp $(JS)/node_modules/fflate/LICENSE $(NPM_PACKAGE)/LICENSE-fflate
	cp $(JS)/package.json $(JS)/README.md LICENSE-* $(NPM_PACKAGE)
	cd $(NPM_PACKAGE) && npm pkg set version=$(VERSION) && npm pkg delete devDependencies && \
	    npm pack --loglevel=error --pack-destination $(@D)

$(PLAYGROUND): $(NPM_TARBALL) $(wildcard $(JS)/playground/*) $(JS)/scripts/build-playground.js
	@mkdir -p $(@D)
	node $(JS)/scripts/build-playground.js $(NPM_PACKAGE) $@

playground: $(PLAYGROUND)
	$(JS_BIN)/vite preview --outDir $(<D) --host 127.0.0.1 --port $(PORT)

$(NPM_BUILD)/native: $(JS)/tests/native.c $(STATIC)
	@mkdir -p $(@D)
	$(C99) $^ $(STATIC_LIBS) -o $@

JS_TEST := TARBALL=$(NPM_TARBALL) NATIVE=$(NPM_BUILD)/native PLAYGROUND=$(PLAYGROUND) $(JS)/tests/run.sh
test: test-javascript test-playground
test-javascript: $(NPM_TARBALL) $(NPM_BUILD)/native
	$(JS_TEST) $(wildcard $(JS)/tests/*.test.js)

# Also the package in a browser and through Vite. Screenshots are left beside the page.
test-playground: $(PLAYGROUND)
	scripts/with chromium env $(JS_TEST) $(wildcard $(JS)/tests/browser/*.test.js)

lint: lint-javascript
lint-javascript: $(JS_TOOLS)
	cd $(JS) && node_modules/.bin/eslint --max-warnings 0 . && node_modules/.bin/prettier --check '**/*.{ts,js}'
	$(JS_BIN)/tsc -p $(JS) --noEmit
	$(JS_BIN)/tsc -p $(JS)/playground

bench-javascript: $(NPM_TARBALL)
	@mkdir -p $(BUILD)/bench
	node $(JS)/scripts/bench.js $(NPM_PACKAGE) $(BUILD)/bench/javascript.md
