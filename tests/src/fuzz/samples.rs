//! The programs that seeds are made from.

use wacc::{Edition, OptLevel, Source};

use crate::programs::Case;

/// A short program with a function, a loop, input, and a value of every type.
pub(super) const WACC: &str = r#"begin
  int sum(int[] numbers, int count) is
    if count == 0 then
      return 0
    else
      int rest = call sum(numbers, count - 1);
      return rest + numbers[count - 1]
    fi
  end

  int[] numbers = [3, 1, 4];
  string name = "wacc";
  pair(char, bool) inner = newpair('x', true);
  pair(int, pair) outer = newpair(1, inner);
  int count = 0;
  read count;
  while count < 5 do
    int total = call sum(numbers, count);
    println total;
    count = count + 1
  done;
  free outer
end
"#;

pub(super) const ASSEMBLY: &str = include_str!("sample.s");

pub(super) fn wacc_source() -> Source {
    Source::new("sample.wacc", WACC)
}

pub(super) fn debug_options() -> wacc::Options {
    let mut options = wacc::Options::default();
    options.level = OptLevel::O0;
    options.debug_info = true;
    options
}

/// The project's own WACC programs.
pub(super) fn programs() -> Vec<Case> {
    let edition_folder = |&edition| Case::all_in(&format!("tests/programs/{edition}"), edition);
    Edition::ALL.iter().flat_map(edition_folder).collect()
}

pub(super) fn program_texts() -> Vec<Vec<u8>> {
    let text = |case: Case| case.source.bytes().to_vec();
    programs().into_iter().map(text).collect()
}

/// Objects from the compiler and from the assembler, with and without debug information.
pub(super) fn objects() -> Vec<Vec<u8>> {
    let compiled = [wacc::Options::default(), debug_options()]
        .map(|options| wacc::object(&wacc_source(), options).unwrap());
    let assembled = [false, true].map(|described| {
        let mut options = armasm::Options::default();
        (options.lines, options.functions) = (described, described);
        let source = Source::new("sample.s", ASSEMBLY);
        let translation = armasm::translate(&source, options, &mut |_| Err(String::new()));
        translation.object.unwrap()
    });
    [compiled, assembled].concat()
}

/// Links one object with the runtime.
pub(super) fn link(bytes: &[u8]) -> Result<armlink::Executable, Vec<armlink::Error>> {
    let mut options = armlink::Options::default();
    options.map = true;
    let name = "sample.o";
    armlink::link(&[armlink::Input { name, bytes }], &options)
}

/// An edition that depends on the input, so that the input can stay a plain file.
pub(super) fn edition_for(input: &[u8]) -> Edition {
    Edition::ALL[input.len() % Edition::ALL.len()]
}
