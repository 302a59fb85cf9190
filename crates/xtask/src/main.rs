//! Builds the WebAssembly modules into `web/wasm/`, installing the wasm target if it is missing.

mod module;
mod toolchain;

use anyhow::{Context, Result, bail, ensure};
use module::{Effort, MODULES, Module};
use std::panic::resume_unwind;
use std::path::Path;
use std::process::{Command, ExitCode};
use toolchain::Toolchain;

const USAGE: &str = "usage: cargo xtask build [--local | --quick] [MODULE...]
       cargo xtask clippy [MODULE...]
Without a MODULE, all of them. --local leaves out wasm-opt, and --quick link-time optimisation too.";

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
    let flags = [("--quick", Effort::Quick), ("--local", Effort::Local)];
    let flag = |argument: &String| flags.iter().find(|flag| flag.0 == argument).map(|flag| flag.1);
    let effort = rest.iter().find_map(flag).unwrap_or(Effort::Release);
    let names = rest.iter().filter(|argument| flag(argument).is_none());
    let mut modules = names.map(|name| named(name)).collect::<Result<Vec<_>>>()?;
    if modules.is_empty() {
        modules.extend(MODULES);
    }

    match task.as_str() {
        "build" => build(&modules, &Toolchain::set_up()?, effort),
        "clippy" => {
            let toolchain = Toolchain::set_up()?;
            modules.iter().try_for_each(|module| module.lint(&toolchain))
        }
        _ => bail!(USAGE),
    }
}

/// Linking takes one core, so each module is bound and optimised while the next is compiled.
fn build(modules: &[&Module], toolchain: &Toolchain, effort: Effort) -> Result<()> {
    std::thread::scope(|scope| {
        let mut binding = Vec::new();
        for module in modules {
            let compiled = module.compile(toolchain, effort)?;
            binding.push(scope.spawn(move || module.bind(&compiled, effort)));
        }
        binding.into_iter().try_for_each(|thread| thread.join().unwrap_or_else(|panic| resume_unwind(panic)))
    })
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
