//! From a crate to a module that JavaScript imports: cargo, wasm-bindgen, wasm-opt.

use crate::run;
use crate::toolchain::{TARGET, Toolchain};
use anyhow::{Result, ensure};
use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::Command;
use wasm_bindgen_cli_support::Bindgen;

pub struct Module {
    pub name: &'static str,
    package: &'static str,
    /// What wasm-opt aims for: speed, or size where the download takes longer than the work.
    level: &'static str,
}

/// How much trouble a build takes.
#[derive(Clone, Copy, PartialEq, Hash)]
pub enum Effort {
    /// Rebuilds in seconds.
    Quick,
    /// As fast as a release but bigger, which does not matter on this computer.
    Local,
    Release,
}

pub const MODULES: &[Module] = &[
    Module { name: "engine", package: "voxcup-engine-wasm", level: "-O3" },
    Module { name: "analysis", package: "voxcup-analysis-wasm", level: "-O3" },
    Module { name: "complexes", package: "voxcup-complexes-wasm", level: "-O3" },
    Module { name: "readers", package: "voxcup-readers-wasm", level: "-Os" },
    Module { name: "codecs", package: "voxcup-codecs-wasm", level: "-O3" },
    Module { name: "viewer", package: "voxcup-viewer", level: "-Os" },
];

const WASM_OPT: &str = "node_modules/binaryen/bin/wasm-opt";

impl Module {
    /// Returns the file that cargo made.
    pub fn compile(&self, toolchain: &Toolchain, effort: Effort) -> Result<PathBuf> {
        let profile = if effort == Effort::Quick { "quick" } else { "release" };
        run(toolchain.cargo("build").args(["--lib", "--package", self.package, "--profile", profile]))?;
        let file = format!("{}.wasm", self.package.replace('-', "_"));
        Ok(toolchain.target_dir().join(TARGET).join(profile).join(file))
    }

    /// Writes `web/wasm/NAME/`, unless it already holds this very build.
    pub fn bind(&self, compiled: &Path, effort: Effort) -> Result<()> {
        let folder = Path::new("web/wasm").join(self.name);
        let (stamp, fingerprint) = (folder.join(".fingerprint"), fingerprint(compiled, effort)?);
        if fs::read_to_string(&stamp).is_ok_and(|old| old == fingerprint) {
            return Ok(());
        }

        fs::create_dir_all(&folder)?;
        fs::write(&stamp, "")?;
        Bindgen::new()
            .input_path(compiled)
            .out_name(self.name)
            .web(true)?
            .typescript(true)
            .omit_default_module_path(false)
            .reset_state_function(true) // lets the library start afresh after a trap
            .remove_name_section(effort != Effort::Quick)
            .remove_producers_section(true)
            .generate(&folder)?;
        let wasm = folder.join(format!("{}_bg.wasm", self.name));
        if effort == Effort::Release {
            optimise(&wasm, self.level)?;
        }
        fs::write(stamp, fingerprint)?;
        eprintln!("Built {} ({} kB)", wasm.display(), fs::metadata(&wasm)?.len() / 1000);
        Ok(())
    }

    pub fn lint(&self, toolchain: &Toolchain) -> Result<()> {
        run(toolchain.cargo("clippy").args(["--package", self.package, "--", "-D", "warnings"]))
    }
}

/// Changes with the compiled module and with the recipe in this file.
fn fingerprint(compiled: &Path, effort: Effort) -> Result<String> {
    let mut hasher = DefaultHasher::new();
    (fs::read(compiled)?, effort, include_str!("module.rs")).hash(&mut hasher);
    Ok(format!("{:x}", hasher.finish()))
}

/// wasm-opt learns from the module's own `target_features` section what it may use.
fn optimise(wasm: &Path, level: &str) -> Result<()> {
    ensure!(Path::new(WASM_OPT).exists(), "wasm-opt is missing: `npm run build` installs it");
    run(Command::new("node").args([WASM_OPT, level]).arg(wasm).arg("-o").arg(wasm))
}
