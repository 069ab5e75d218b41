//! Names the shared library. For this crate's own tests, also makes the header and compiles the C suite.

/// Rises only if a program linked against an earlier version could stop working.
const ABI_VERSION: u32 = 0;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if std::env::var("CARGO_CFG_TARGET_OS").is_ok_and(|os| os == "linux") {
        // `rustc-link-arg-cdylib` would leak into the libraries of dependents.
        println!("cargo::rustc-link-arg=-Wl,-soname,libsynhull.so.{ABI_VERSION}");
    }
    #[cfg(feature = "self-test")]
    self_test::build();
}

#[cfg(feature = "self-test")]
mod self_test {
    use std::fs;
    use std::path::{Path, PathBuf};

    pub fn build() {
        for input in ["src/ffi", "cbindgen.toml", "c-tests"] {
            println!("cargo::rerun-if-changed={input}");
        }
        let out = PathBuf::from(std::env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
        fs::write(out.join("synhull.h"), header()).expect("a writable OUT_DIR");
        compile_c_suite(&out);
    }

    fn header() -> String {
        let config = cbindgen::Config::from_file("cbindgen.toml").expect("a valid cbindgen.toml");
        let bindings = cbindgen::Builder::new().with_config(config).with_src("src/ffi/mod.rs").generate();
        let mut declarations = Vec::new();
        bindings.expect("src/ffi parses").write(&mut declarations);
        format!(
            "{preamble}\n#ifndef SYNHULL_H\n#define SYNHULL_H\n\n#include <stddef.h>\n#include <stdint.h>\n\n\
             #ifdef __cplusplus\nextern \"C\" {{\n#endif\n\n{declarations}\n\n#ifdef __cplusplus\n}}\n#endif\n\n#endif\n",
            preamble = fs::read_to_string("src/ffi/preamble.h").expect("the preamble"),
            declarations = tidy(String::from_utf8_lossy(&declarations).trim()),
        )
    }

    /// Draws each comment's marks onto its text, and lets constants follow each other without a gap.
    fn tidy(declarations: &str) -> String {
        let (mut tidied, mut rest) = (String::new(), declarations);
        while let Some((before, (comment, after))) =
            rest.split_once("/*\n").and_then(|(before, open)| Some((before, open.split_once("*/")?)))
        {
            let indent = before.rsplit('\n').next().unwrap_or_default();
            let lines: Vec<_> = comment
                .trim()
                .lines()
                .map(|line| format!("{indent} * {}", line.trim()).trim_end().to_owned())
                .collect();
            let is_among_constants = before.starts_with("\n#define") && after.starts_with("\n#define");
            tidied += if is_among_constants { &before[..before.len() - 1] } else { before };
            tidied += &format!("/{} */", lines.join("\n").trim_start());
            rest = after;
        }
        tidied + rest
    }

    /// Only `tests/c_suite.rs` links the archive, so no test symbol ships.
    fn compile_c_suite(out: &Path) {
        let files =
            fs::read_dir("c-tests").expect("the C suite").map(|entry| entry.expect("an entry").path());
        cc::Build::new()
            .files(
                files.filter(|path| {
                    path.extension().is_some_and(|end| end == "c") && !path.ends_with("main.c")
                }),
            )
            .include(out)
            .std("c89")
            .flag("-pedantic")
            .warnings_into_errors(true)
            .cargo_metadata(false)
            .compile("synhull_c_suite");
        println!("cargo::rustc-link-search=native={}", out.display());
    }
}
