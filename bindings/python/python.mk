# The Python package: its suites, its checks and its benchmarks.

PY_PACKAGE := bindings/python
PY_VENV := $(BUILD)/venv/python
PY_BIN := $(PY_VENV)/bin
PY_TEST := $(PY_BIN)/pytest -q -p no:cacheprovider

.PHONY: lint-python test-python test-python-install bench-python bench-dask

# The package as a wheel installs it, around the library that is already built.
$(PY_VENV)/installed: $(PY_VENV)/ready $(SHARED) include/synhull.h \
		$(wildcard $(addprefix $(PY_PACKAGE)/,pyproject.toml hatch_build.py src/synhull/*.py))
	SYNHULL_LIBRARY=$(abspath $(SHARED)) $(PY_BIN)/pip install --quiet \
		--disable-pip-version-check --no-build-isolation --no-deps --force-reinstall ./$(PY_PACKAGE)
	@touch $@

test: test-python test-python-install
test-python: $(PY_VENV)/installed
	$(PY_TEST) $(PY_PACKAGE)/tests --ignore $(PY_PACKAGE)/tests/test_install.py

test-python-install: $(PY_VENV)/ready
	CARGO_TARGET_DIR=$(abspath $(BUILD)/python-install) $(PY_TEST) $(PY_PACKAGE)/tests/test_install.py

lint: lint-python
lint-python: $(PY_VENV)/ready
	$(PY_BIN)/ruff check .
	$(PY_BIN)/ruff format --check .
	$(PY_BIN)/mypy --config-file $(PY_PACKAGE)/pyproject.toml --cache-dir $(BUILD)/mypy \
		$(addprefix $(PY_PACKAGE)/,src/synhull examples hatch_build.py) benches/from_python.py

bench-python: $(PY_VENV)/installed
	$(PY_BIN)/python benches/from_python.py $(BUILD)/bench/python.md

bench-dask: $(PY_VENV)/installed
	$(PY_BIN)/python $(PY_PACKAGE)/examples/cluster_traffic.py
