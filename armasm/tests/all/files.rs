//! Reading and writing files.

use armasm::files::{self, Mode};

#[test]
fn a_failure_names_the_file_and_the_cause() {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("missing/file");
    let expected = |action| {
        format!(
            "cannot {action} {}: no such file or directory",
            path.display()
        )
    };
    assert_eq!(
        files::read(&path).unwrap_err().to_string(),
        expected("read")
    );
    assert_eq!(
        files::write(&path, b"", Mode::Data)
            .unwrap_err()
            .to_string(),
        expected("write")
    );
}

#[cfg(unix)]
#[test]
fn an_output_replaces_the_old_one_and_leaves_nothing_else() {
    use std::os::unix::fs::PermissionsExt;
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("out");
    for (content, mode, run_bit) in [
        ("first", Mode::Executable, 0o100),
        ("second", Mode::Data, 0),
    ] {
        files::write(&path, content.as_bytes(), mode).unwrap();
        assert_eq!(files::read(&path).unwrap(), content.as_bytes());
        assert_eq!(
            path.metadata().unwrap().permissions().mode() & 0o100,
            run_bit
        );
    }
    assert_eq!(directory.path().read_dir().unwrap().count(), 1);
}

#[test]
fn a_source_past_the_limit_or_of_another_kind_is_refused_by_name() {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("prog.wacc");
    let refusal = || files::read_source(&path).unwrap_err().to_string();

    let file = std::fs::File::create(&path).unwrap();
    file.set_len((64 << 20) + 1).unwrap();
    assert!(refusal().ends_with("it is larger than the limit of 64 MiB"));
    std::fs::write(&path, vec![b' '; 64 << 20]).unwrap();
    assert_eq!(files::read_source(&path).unwrap().bytes().len(), 64 << 20);

    let mut random = fastrand::Rng::with_seed(1);
    let junk: Vec<u8> = (0..300).map(|_| random.u8(..)).collect();
    for (content, cause) in [
        (&b"%PDF-1.7"[..], "it is a PDF, not source text"),
        (b"\x89PNG\r\n", "it is a PNG image"),
        (b"nop\n\x1b[32mnop\x1b[0m", "it is a terminal's output"),
        (b"\x7fELF\x01", "`armemu` runs executables"),
        (b"\xff\xfe\0\0n\0\0\0", "it is in UTF-32"),
        (&junk, "it is binary data"),
        (&[0; 100], "it is binary data"),
    ] {
        std::fs::write(&path, content).unwrap();
        assert!(refusal().contains(cause), "{}", refusal());
    }
    for text in [&b""[..], b"n\0o\0p\0\n\0;\0", b"nop @ \x01\x02\n"] {
        std::fs::write(&path, text).unwrap();
        files::read_source(&path).unwrap();
    }
}

#[cfg(unix)]
#[test]
fn an_endless_input_ends_at_the_limit() {
    let refusal = files::read_source("/dev/zero".as_ref()).unwrap_err();
    assert!(refusal.to_string().ends_with("the limit of 64 MiB"));
}
