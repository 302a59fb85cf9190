//! Builds the WebAssembly modules into `web/wasm/`, installing the wasm target if it is missing.

mod module;
mod toolchain;

use anyhow::{Context, Result, bail, ensure};
use module::{MODULES, Module};
use std::path::Path;
use std::process::{Command, ExitCode};
use toolchain::Toolchain;

const USAGE: &str = "usage: cargo xtask build [--quick] [MODULE...]
       cargo xtask clippy [MODULE...]
Without a MODULE, all of them. --quick leaves out link-time optimisation and wasm-opt.";

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match perform(&arguments) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error:#}");
            ExitCode::FAILURE
        }
    }
}

fn perform(arguments: &[String]) -> Result<()> {
    let here = std::env::var("CARGO_MANIFEST_DIR").context("run this as `cargo xtask`")?;
    std::env::set_current_dir(Path::new(&here).join("../.."))?;

    let (task, rest) = arguments.split_first().context(USAGE)?;
    let quick = rest.iter().any(|argument| argument == "--quick");
    let names = rest.iter().filter(|argument| *argument != "--quick");
    let mut modules = names.map(|name| named(name)).collect::<Result<Vec<_>>>()?;
    if modules.is_empty() {
        modules.extend(MODULES);
    }

    match task.as_str() {
        "build" => {
            let toolchain = Toolchain::set_up()?;
            modules.iter().try_for_each(|module| module.build(&toolchain, quick))
        }
        "clippy" => {
            let toolchain = Toolchain::set_up()?;
            modules.iter().try_for_each(|module| module.lint(&toolchain))
        }
        _ => bail!(USAGE),
    }
}

fn named(name: &str) -> Result<&'static Module> {
    MODULES.iter().find(|module| module.name == name).with_context(|| format!("no module {name}\n{USAGE}"))
}

/// Runs a command in the foreground and fails if it does.
fn run(command: &mut Command) -> Result<()> {
    let program = command.get_program().display().to_string();
    let status = command.status().with_context(|| format!("could not start {program}"))?;
    ensure!(status.success(), "{program} failed ({status})");
    Ok(())
}
