//! Imports run one way, down the table in `docs/code-map.md`.

use std::fs;
use std::path::Path;

const LAYERS: [&str; 16] = [
    "ffi",
    "api",
    "live",
    "measure",
    "hull",
    "maxima",
    "auto",
    "methods",
    "union",
    "chain",
    "simd",
    "geometry",
    "collections",
    "system",
    "error",
    "lib",
];

fn check(path: &Path, layer: usize) {
    if path.is_dir() {
        return fs::read_dir(path).unwrap().for_each(|entry| check(&entry.unwrap().path(), layer));
    }
    let text = fs::read_to_string(path).unwrap();
    let product = text.split("#[cfg(test)]").next().unwrap();
    for higher in &LAYERS[..layer] {
        assert!(!product.contains(&format!("crate::{higher}::")), "{} imports from {higher}", path.display());
    }
}

#[test]
fn no_folder_imports_from_one_above_it() {
    for entry in fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("src")).unwrap() {
        let path = entry.unwrap().path();
        let layer = LAYERS.iter().position(|&name| path.file_stem().unwrap() == name);
        check(&path, layer.unwrap_or_else(|| panic!("{} has no layer", path.display())));
    }
}
