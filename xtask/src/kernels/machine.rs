//! The machines that QEMU plays, and how to fetch and boot the kernel of each.

use std::fs;
use std::io::{self, BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use wacc::Processor;

use super::programs::Behaviour;
use super::succeed;

/// Longer than a boot, and than `init.c` lets one program run.
const LONGEST_SILENCE: Duration = Duration::from_secs(180);

pub(super) struct Machine {
    pub(super) name: &'static str,
    pub(super) cpu: Processor,
    /// The arguments of `fetch.sh`, after the folder.
    package: &'static [&'static str],
    qemu: &'static str,
    device_tree: Option<&'static str>,
    kernel_options: &'static str,
}

pub(super) const MACHINES: [Machine; 3] = [
    Machine {
        name: "pi-zero",
        cpu: Processor::Arm1176,
        package: &["linux-image-rpi", "armel"],
        qemu: "qemu-system-arm -M raspi0",
        device_tree: Some("bcm2835-rpi-zero.dtb"),
        // QEMU lacks the power controller that this driver looks for.
        kernel_options: "initcall_blacklist=bcm2835_pm_driver_init",
    },
    Machine {
        name: "arm64",
        cpu: Processor::CortexA72,
        package: &["linux-image-cloud-arm64", "arm64"],
        qemu: "qemu-system-aarch64 -M virt -cpu cortex-a72 -m 512",
        device_tree: None,
        kernel_options: "",
    },
    Machine {
        name: "arm64-16k",
        cpu: Processor::CortexA76,
        package: &["linux-image-arm64-16k", "arm64", "-backports"],
        qemu: "qemu-system-aarch64 -M virt -cpu cortex-a76 -m 512",
        device_tree: None,
        kernel_options: "",
    },
];

/// An unpacked kernel package.
pub(super) struct Kernel {
    root: PathBuf,
    pub(super) version: String,
}

impl Machine {
    /// Downloads the kernel into `folder`, unless it is there already.
    pub(super) fn kernel(&self, folder: &Path) -> io::Result<Kernel> {
        let root = folder.join("root");
        if !root.is_dir() {
            eprintln!("{}: fetching {}", self.name, self.package[0]);
            let mut fetch = Command::new("sh");
            fetch.args(["-c", include_str!("fetch.sh"), "fetch.sh"]);
            succeed(fetch.arg(folder).args(self.package))?;
        }
        let version = fs::read_dir(root.join("boot"))?.find_map(|entry| {
            let name = entry.ok()?.file_name();
            Some(name.to_str()?.strip_prefix("vmlinuz-")?.to_owned())
        });
        let version = version.ok_or_else(|| io::Error::other("the package holds no kernel"))?;
        Ok(Kernel { root, version })
    }

    /// What each program of `initramfs` did.
    pub(super) fn boot(&self, kernel: &Kernel, initramfs: &Path) -> io::Result<Vec<Behaviour>> {
        let mut command = self.command(kernel, initramfs);
        let started = command.stdin(Stdio::null()).stdout(Stdio::piped()).spawn();
        let mut qemu = started.map_err(|error| {
            io::Error::other(format!("cannot run QEMU, from qemu-system-arm: {error}"))
        })?;
        // A thread reads the console, so that this one can give up on a kernel that hangs.
        let console = BufReader::new(qemu.stdout.take().expect("it is piped"));
        let (sender, lines) = mpsc::channel();
        thread::spawn(move || {
            (console.split(b'\n').map_while(Result::ok)).try_for_each(|line| sender.send(line))
        });
        let results = read_results(&lines);
        qemu.kill()?;
        qemu.wait()?;
        results
    }

    fn command(&self, Kernel { root, version }: &Kernel, initramfs: &Path) -> Command {
        let words = Vec::from_iter(self.qemu.split(' '));
        let mut qemu = Command::new(words[0]);
        qemu.args(&words[1..]);
        qemu.args("-nic none -display none -no-reboot -serial stdio".split(' '));
        let image = root.join(format!("boot/vmlinuz-{version}"));
        qemu.arg("-kernel").arg(image).arg("-initrd").arg(initramfs);
        let options = format!("console=ttyAMA0 quiet panic=-1 {}", self.kernel_options);
        qemu.arg("-append").arg(options);
        if let Some(name) = self.device_tree {
            let tree = root.join(format!("usr/lib/linux-image-{version}/{name}"));
            qemu.arg("-dtb").arg(tree);
        }
        qemu
    }
}

fn read_results(lines: &mpsc::Receiver<Vec<u8>>) -> io::Result<Vec<Behaviour>> {
    let (mut results, mut messages) = (Vec::new(), String::new());
    while let Ok(line) = lines.recv_timeout(LONGEST_SILENCE) {
        match String::from_utf8_lossy(&line).trim_end_matches('\r') {
            "finished" => return Ok(results),
            line if let Some(result) = parse_result(line) => results.push(result),
            line => messages += &format!("\n{line}"),
        }
    }
    let count = results.len();
    Err(io::Error::other(format!(
        "the kernel stopped after {count} programs{messages}"
    )))
}

fn parse_result(line: &str) -> Option<Behaviour> {
    let (code, hex) = line.strip_prefix("result ")?.split_once(' ')?;
    let byte = |start| u8::from_str_radix(hex.get(start..start + 2)?, 16).ok();
    let output: Option<Vec<u8>> = (0..hex.len()).step_by(2).map(byte).collect();
    Some(Behaviour {
        exit_code: code.parse().ok()?,
        output: output?,
    })
}
