//! What programs see of the kernel: glibc's needs, the user helpers and unaligned accesses.

use std::fs;

use armemu::{LoadError, Program, Warning};

use crate::{Built, ENGINES};

#[test]
fn a_static_c_program_behaves_as_on_qemu_but_reaches_no_file() {
    let Some(built) = Built::new("test.c", include_str!("glibc.c"), &["-static", "-O1"]) else {
        return;
    };
    let input: String = (0..1500).map(|number| format!("{number} \n")).collect();
    for (ending, exit_code) in [
        ("return", 3),
        ("abort", 134),
        ("double-free", 134),
        ("divide", 136),
        ("null", 139),
        ("write-code", 139),
        ("terminate", 143),
    ] {
        let Some(expected) = built.on_qemu(&[ending], &input) else {
            return;
        };
        assert_eq!(expected.exit_code, exit_code, "{ending}");
        for engine in ENGINES {
            let (seen, report) = built.emulate(engine, &[ending], &input);
            let [ours, theirs] = [&seen, &expected].map(|each| str::from_utf8(&each.output));
            assert_eq!((ours, seen.exit_code), (theirs, exit_code), "{ending}");
            assert_eq!(report.warnings, []);
        }
    }
    assert_eq!(
        built.emulate(ENGINES[1], &["reach-out"], "").0.exit_code,
        42
    );
}

#[test]
fn masks_paths_and_fixed_mappings_behave_as_on_qemu() {
    let Some(built) = Built::new("test.c", include_str!("system.c"), &["-static"]) else {
        return;
    };
    let (seen, report) = built.emulate(ENGINES[0], &[], "");
    assert_eq!((seen.exit_code, report.warnings), (138, vec![]));
    if let Some(expected) = built.on_qemu(&[], "") {
        assert_eq!(
            str::from_utf8(&seen.output),
            str::from_utf8(&expected.output)
        );
        assert_eq!(expected.exit_code, 138);
    }
}

#[test]
fn each_refused_call_that_the_program_asked_for_is_named_once() {
    let text = r#"
        #include <stdio.h>
        #include <sys/random.h>
        #include <sys/stat.h>
        int main(void) {
            struct stat status;
            fopen("a", "r"), fopen("b", "r"), getrandom(&status, 16, 0);
            return fstatat(1, "a", &status, 0);
        }"#;
    let Some(built) = Built::new("test.c", text, &["-static", "-s"]) else {
        return;
    };
    let (seen, report) = built.emulate(ENGINES[0], &[], "");
    let messages = Vec::from_iter(report.warnings.iter().map(Warning::to_string));
    let names = Vec::from_iter(messages.iter().filter_map(|text| text.split('`').nth(1)));
    assert_eq!(names, ["openat", "getrandom", "fstatat64"]);
    assert_eq!(seen.exit_code, 255);
}

#[test]
fn a_dynamic_executable_is_refused() {
    for flag in ["-pie", "-no-pie"] {
        let Some(built) = Built::new("test.c", "int main(void) {}", &[flag]) else {
            return;
        };
        let elf = fs::read(built.path()).unwrap();
        assert_eq!(
            Program::load(&elf, &["test"]).err(),
            Some(LoadError::Dynamic)
        );
    }
}

/// Runs `store` long enough to be translated, and then more with `sp` one byte lower. It exits
/// with 0 if r2 and r3 were found where `store` should have put them, and came back by `load`.
fn misaligning_late(store: &str, load: &str) -> Option<Built> {
    let text = format!(
        ".global _start
        _start: mov r4, #65536
        again:  cmp r4, #1000
                subeq sp, sp, #1
                mov r2, r4
                mvn r3, r4
                mov r12, sp
        store:  {store}
                ldr r5, [sp]
                ldr r6, [sp, #4]
                {load}
                cmp r5, r2
                cmpeq r6, r3
                cmpeq r0, r2
                cmpeq r1, r3
                bne exit
                subs r4, r4, #1
                bne again
        exit:   movs r0, r4
                movne r0, #1
                mov r7, #1
                svc #0\n"
    );
    Built::new("test.s", &text, &["-static", "-nostdlib"])
}

#[test]
fn a_misaligned_stack_is_repaired_with_one_warning_where_qemu_stops() {
    for (store, load, warns) in [
        ("push {r2, r3}", "pop {r0, r1}", true),
        ("strd r2, r3, [sp, #-8]!", "ldrd r0, r1, [sp], #8", true),
        ("push {r3}; push {r2}", "pop {r0}; pop {r1}", false),
    ] {
        let Some(built) = misaligning_late(store, load) else {
            return;
        };
        let [(_, interpreted), (seen, report)] = ENGINES.map(|each| built.emulate(each, &[], ""));
        assert_eq!(interpreted, report);
        assert_eq!(seen.exit_code, 0, "{store}");
        assert_eq!(report.warnings.len(), usize::from(warns), "{store}");
        if let [Warning::MisalignedStack { location, .. }] = &report.warnings[..] {
            assert_eq!(location.function, Some(("store".to_owned(), 0)));
        }
        if let Some(on_qemu) = built.on_qemu(&[], "") {
            assert_eq!(on_qemu.exit_code, if warns { 135 } else { 0 }, "{store}");
        }
    }
}

/// r1 moves on by one byte only after the loop has been translated.
#[test]
fn a_misaligned_access_through_any_base_warns_where_qemu_stops() {
    for (access, warns) in [
        ("ldm r1, {r2, r3}", true),
        ("stmib r1, {r2}", true),
        ("ldrd r2, r3, [r1, #4]", true),
        ("strd r2, r3, [r6, r5]", true),
        ("ldrd r2, r3, [sp, r5]", true),
        ("ldrdne r2, r3, [sp, #2]", true),
        ("ldrdne r2, r3, [r1, #3]", false),
        ("ldrd r2, r3, [r1, -r5]", false),
        ("ldr r2, [r1]", false),
    ] {
        let text = format!(
            ".syntax unified; .global _start
            _start: mov r4, #65536; mov r5, #0; sub r6, sp, #64
            again:  cmp r4, #1000; moveq r5, #1; add r1, r6, r5; cmp r5, #0
            access: {access}
                    subs r4, r4, #1; bne again
                    mov r0, #0; mov r7, #1; svc #0\n"
        );
        let Some(built) = Built::new("test.s", &text, &["-static", "-nostdlib"]) else {
            return;
        };
        let [(_, interpreted), (seen, report)] = ENGINES.map(|each| built.emulate(each, &[], ""));
        assert_eq!((seen.exit_code, &interpreted), (0, &report), "{access}");
        match &report.warnings[..] {
            [Warning::MisalignedAccess { location, .. }] if warns => {
                assert_eq!(location.function, Some(("access".to_owned(), 0)));
            }
            others => assert!(others.is_empty() && !warns, "{access}: {others:?}"),
        }
        if let Some(on_qemu) = built.on_qemu(&[], "") {
            assert_eq!(on_qemu.exit_code, if warns { 135 } else { 0 }, "{access}");
        }
    }
}

#[test]
fn entering_the_runtime_on_a_misaligned_stack_warns_too() {
    let entry = "bic sp, sp, #7; mov sp, r12; push {r3}; push {r2}";
    let Some(built) = misaligning_late(entry, "pop {r0}; pop {r1}") else {
        return;
    };
    for engine in ENGINES {
        let (seen, report) = built.emulate(engine, &[], "");
        assert_eq!((seen.exit_code, report.warnings.len()), (0, 1));
    }
}

#[test]
fn a_fault_in_rust_code_is_named_as_its_source_names_it() {
    let text = ".global _start\n_start: nop\n_ZN7wacc_rt4heap4free17h0123456789abcdefE: udf\n";
    if let Some(built) = Built::new("test.s", text, &["-static", "-nostdlib"]) {
        let message = built.emulate(ENGINES[0], &[], "").1.outcome.to_string();
        assert!(message.contains(" in wacc_rt::heap::free: "), "{message}");
    }
}

#[test]
fn the_clock_is_the_callers_or_else_is_made_up() {
    let text = r#"
        #include <stdio.h>
        #include <sys/time.h>
        #include <time.h>
        int main(void) {
            struct timeval now;
            gettimeofday(&now, 0);
            printf("%ld %d", time(0), now.tv_usec == 250000);
            for (clock_t start = clock(); now.tv_usec != 250000 && clock() < start + CLOCKS_PER_SEC;) {}
        }"#;
    let Some(built) = Built::new("test.c", text, &["-static"]) else {
        return;
    };
    assert_eq!(built.emulate(ENGINES[0], &[], "").0.output, b"1767225600 0");

    let clock = || Some(std::time::Duration::from_millis(1_234_567_890_250));
    let (mut input, mut output, mut error) = (std::io::empty(), Vec::new(), Vec::new());
    let streams = armemu::Streams::new(&mut input, &mut output, &mut error).with_clock(&clock);
    let elf = std::fs::read(built.path()).unwrap();
    let program = armemu::Program::load(&elf, &["a.out"]).unwrap();
    program.run(&armemu::Options::default(), streams).unwrap();
    assert_eq!(output, b"1234567890 1");
}
