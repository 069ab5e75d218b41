# `make bench` and `make synergy` rewrite the measured parts of the docs. SECTIONS=... picks some of the first.

BENCH := $(BUILD)/bench
BENCH_PYTHON := BUILD=$(BUILD) OPENBLAS_NUM_THREADS=1 MPLBACKEND=svg $(BUILD)/venv/bench/bin/python
BENCH_CXX := $(CXX) -std=c++17 -O3 -DNDEBUG -march=native -ffp-contract=off $(WARNINGS) -shared -fPIC

.PHONY: bench bench-peers synergy lint-bench
bench: bench-peers $(addprefix bench-,$(filter $(or $(SECTIONS),%),python javascript r))
	$(BENCH_PYTHON) benches/compare.py $(SECTIONS)

bench-peers: $(BENCH)/peers.so $(BENCH)/loops.so $(BENCH)/release/libgeo_peer.so $(BUILD)/venv/bench/ready

synergy: $(SHARED) $(BUILD)/venv/bench/ready
	$(CARGO) run --quiet --example count_comparisons | $(BENCH_PYTHON) benches/synergy.py

$(BENCH)/peers.so: benches/peers.cpp benches/stopwatch.hpp
	scripts/need libcgal-dev libboost-dev libgeos-dev libopencv-imgproc-dev libqhull-dev
	@mkdir -p $(@D)
	$(BENCH_CXX) -isystem /usr/include/opencv4 -DBOOST_ALLOW_DEPRECATED_HEADERS $< -o $@ \
		-lgeos_c -lopencv_imgproc -lopencv_core -lqhull_r -lgmp -lmpfr

$(BENCH)/loops.so: benches/loops.cpp benches/stopwatch.hpp $(SHARED)
	@mkdir -p $(@D)
	$(BENCH_CXX) -Iinclude $< -o $@ -L$(LIB) -Wl,-rpath,$(abspath $(LIB)) -lsynhull

$(BENCH)/release/libgeo_peer.so: benches/geo_peer/Cargo.toml $(wildcard benches/geo_peer/src/*.rs)
	RUSTFLAGS=-Ctarget-cpu=native $(CARGO) build --release --manifest-path $< --target-dir $(BENCH)

lint: lint-bench
lint-bench: $(BUILD)/venv/bench/ready
	$(BUILD)/venv/bench/bin/mypy --strict --ignore-missing-imports --untyped-calls-exclude skimage --cache-dir $(BUILD)/mypy-bench \
		benches/compare.py benches/synergy.py
	$(CARGO) fmt --check --manifest-path benches/geo_peer/Cargo.toml
