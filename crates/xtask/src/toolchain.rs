//! Finds or installs a Rust compiler for WebAssembly.

use crate::run;
use anyhow::{Result, ensure};
use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, Instant};

pub const TARGET: &str = "wasm32-unknown-unknown";

const DEBIAN_PACKAGES: [&str; 5] = ["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy", "lld-22"];

/// A network that drops packets would otherwise keep rustup waiting for many minutes.
const RUSTUP_PATIENCE: Duration = Duration::from_secs(180);

pub enum Toolchain {
    /// The compiler on the PATH, with its wasm target.
    Usual,
    /// Debian's compiler, which builds the standard library from source: for where rustup cannot download.
    Debian,
}

impl Toolchain {
    pub fn set_up() -> Result<Self> {
        let debian_wanted = env::var("VOXCUP_TOOLCHAIN").is_ok_and(|name| name == "debian");
        if !debian_wanted && has_target() {
            return Ok(Self::Usual);
        }
        if has_debian_packages() {
            return Ok(Self::Debian);
        }
        if !debian_wanted && rustup_adds_target() && has_target() {
            return Ok(Self::Usual);
        }
        install_debian_packages()?;
        Ok(Self::Debian)
    }

    /// A cargo subcommand that compiles for wasm.
    pub fn cargo(&self, subcommand: &str) -> Command {
        let mut command = Command::new("cargo");
        if let Self::Debian = self {
            // Cargo looks for its subcommands beside rustup's first, unless the PATH names that folder later.
            let program = if subcommand == "clippy" { "/usr/bin/cargo-clippy" } else { "/usr/bin/cargo" };
            command = Command::new(program);
            command
                .env("PATH", format!("/usr/bin:{}", env::var("PATH").unwrap_or_default()))
                .env("CARGO", "/usr/bin/cargo")
                .env("RUSTC", "/usr/bin/rustc")
                .env("RUSTC_BOOTSTRAP", "1")
                .env("CARGO_UNSTABLE_BUILD_STD", "std,panic_abort")
                .env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", "wasm-ld-22")
                .env_remove("LD_LIBRARY_PATH");
        }
        command.args([subcommand, "--target", TARGET, "--target-dir"]).arg(self.target_dir());
        command
    }

    /// Two compilers in one folder would rebuild each other's work.
    pub fn target_dir(&self) -> PathBuf {
        let base = PathBuf::from(env::var_os("CARGO_TARGET_DIR").unwrap_or("target".into()));
        match self {
            Self::Usual => base,
            Self::Debian => base.join("debian"),
        }
    }
}

/// What a program prints, if it runs and succeeds.
fn output(program: &str, arguments: &[&str]) -> Option<String> {
    let output = Command::new(program).args(arguments).output().ok()?;
    output.status.success().then(|| String::from_utf8_lossy(&output.stdout).trim().to_owned())
}

fn has_target() -> bool {
    output("rustc", &["--print", "target-libdir", "--target", TARGET])
        .is_some_and(|dir| Path::new(&dir).exists())
}

fn has_debian_packages() -> bool {
    let is_installed =
        |name| output("dpkg-query", &["-Wf", "${db:Status-Status}", name]) == Some("installed".into());
    DEBIAN_PACKAGES.into_iter().all(is_installed)
}

fn rustup_adds_target() -> bool {
    let Ok(mut rustup) = Command::new("rustup").args(["target", "add", TARGET]).spawn() else { return false };
    let start = Instant::now();
    while start.elapsed() < RUSTUP_PATIENCE && matches!(rustup.try_wait(), Ok(None)) {
        std::thread::sleep(Duration::from_millis(100));
    }
    rustup.kill().ok();
    rustup.wait().is_ok_and(|status| status.success())
}

fn install_debian_packages() -> Result<()> {
    let advice = format!("Rust's wasm target is missing. Add it with\n  rustup target add {TARGET}");
    ensure!(Path::new("/etc/debian_version").exists(), advice);
    let install =
        [&["install", "--yes", "--no-remove", "--no-install-recommends"][..], &DEBIAN_PACKAGES].concat();
    ensure!(
        output("id", &["-u"]).is_some_and(|user| user == "0"),
        "{advice}\nor, where rustup cannot download,\n  sudo apt-get {}",
        install.join(" ")
    );
    run(Command::new("apt-get").arg("update"))?;
    run(Command::new("apt-get").args(install).env("DEBIAN_FRONTEND", "noninteractive"))
}
