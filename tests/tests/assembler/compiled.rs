//! What gcc writes for each processor and each way of passing floats.

use super::*;

/// The lines of `readelf -A` that say what an object needs.
fn needs(readelf: &Path, object: &[u8]) -> Vec<String> {
    const TAGS: [&str; 4] = ["CPU_arch", "FP_arch", "VFP_args", "DIV_use"];
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, object).unwrap();
    let report = oracle::output_of(Command::new(readelf).arg("-A").arg(file.path()));
    let report = String::from_utf8(report).unwrap();
    let lines = report
        .lines()
        .filter(|line| TAGS.iter().any(|tag| line.contains(tag)));
    lines.map(str::to_owned).collect()
}

#[test]
fn output_of_gcc_assembles_as_with_gnu_as_and_runs() {
    let tools = ["gcc", "as", "readelf"].map(oracle::gnu);
    let ([Some(gcc), Some(assembler), Some(readelf)], Some(qemu)) =
        (tools, oracle::find("qemu-arm"))
    else {
        return;
    };
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/assembler/compiled.c");
    let directory = tempfile::tempdir().unwrap();
    let program = directory.path().join("program");
    for flags in [
        "-O2 -mcpu=cortex-a7 -mfloat-abi=soft",
        "-O0 -mcpu=arm1176jzf-s -mfpu=vfp -mfloat-abi=softfp",
        "-O2 -mcpu=arm1176jzf-s -mfpu=vfp -mfloat-abi=hard",
        "-O2 -mcpu=cortex-a7 -mfpu=vfpv4 -mfloat-abi=softfp -fno-pie",
        "-O2 -mcpu=cortex-a7 -mfpu=vfpv4 -mfloat-abi=hard -g",
        "-Os -mcpu=cortex-a53 -mfpu=vfpv3-d16 -mfloat-abi=hard -fno-pie",
    ] {
        let text = oracle::output_of(
            Command::new(&gcc)
                .args(["-S", "-marm", "-o", "-"])
                .args(flags.split(' '))
                .arg(&source),
        );
        let text = String::from_utf8(text).unwrap();
        let (object, expected) = (
            ours(&text).expect(flags),
            theirs(&assembler, &text).unwrap(),
        );
        assert!(contents(&object) == contents(&expected), "{flags}");
        assert_eq!(
            needs(&readelf, &object),
            needs(&readelf, &expected),
            "{flags}"
        );
        // The helpers for software floating point are tested with the C library.
        if flags.ends_with("=soft") {
            continue;
        }
        for bytes in [&object, &expected] {
            let input = armlink::Input {
                name: "program.o",
                bytes,
            };
            let executable = armlink::link(&[input], &Default::default()).unwrap().bytes;
            assert_eq!(
                needs(&readelf, &executable),
                needs(&readelf, &expected),
                "{flags}"
            );
            armasm::files::write(&program, &executable, armasm::files::Mode::Executable).unwrap();
            let status = Command::new(&qemu).arg(&program).status().unwrap();
            assert_eq!(status.code(), Some(85), "{flags}");
        }
    }
}
