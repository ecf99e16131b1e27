//! Writes finished machine code and data as typed assembly.
//!
//! All functions share `.text`. The compiler's own labels start with `.L`, which no WACC name can.

mod debug;
mod function;
mod instruction;
mod output;

use armasm::isa::{Condition, Operation, Register};
use armasm::program::{CallFrame, Program, Statement, Symbol, SymbolType};
use cranelift_entity::PrimaryMap;
use rustc_hash::FxHashMap;
use wacc_rt::symbols;

use super::code::{Code, Culprit};
use super::runtime::{self, Failure, Target};
use crate::ir::{Data, DataId, FunctionId, Module};
use crate::sema::typed;
use crate::{Edition, OptLevel, Options, Source};
use debug::Describer;
use function::FunctionEmitter;
use output::{Listing, Output};

/// The assembly of a whole program.
pub(crate) fn emit(
    functions: &[(FunctionId, Code)],
    module: &Module,
    program: &typed::Program,
    source: &Source,
    options: Options,
) -> Program {
    let listing = Listing {
        source,
        comments: options.comments,
        tables: options.debug_info,
    };
    let describer = || Describer::new(program, source, options.level == OptLevel::O0);
    let describer = options.debug_info.then(describer);
    let mut emitter = Emitter::new(module, options, listing, describer);
    for (id, code) in functions {
        emitter.function(*id, code);
    }
    emitter.finish(&module.data)
}

/// Builds a module's assembly, one function at a time.
struct Emitter<'a> {
    output: Output<'a>,
    describer: Option<Describer<'a>>,
    edition: Edition,
    main: FunctionId,
    functions: PrimaryMap<FunctionId, Symbol>,
    /// The symbol of each object that some code refers to.
    data: FxHashMap<DataId, Symbol>,
    /// The routines that load a culprit into `r0` and report it, in order of first use.
    stubs: Vec<(Symbol, Failure, Culprit)>,
    stub_symbols: FxHashMap<(Failure, Culprit), Symbol>,
}

impl<'a> Emitter<'a> {
    fn new(
        module: &Module,
        options: Options,
        listing: Listing<'a>,
        describer: Option<Describer<'a>>,
    ) -> Self {
        let mut output = Output::new(listing, options.processor);
        output.program.section(".text");
        output.program.push(Statement::align(2));
        let names = module.functions.values().map(|function| &function.name);
        Self {
            functions: names.map(|name| output.program.symbol(name)).collect(),
            output,
            describer,
            edition: options.edition,
            main: module.main,
            data: FxHashMap::default(),
            stubs: Vec::new(),
            stub_symbols: FxHashMap::default(),
        }
    }

    fn function(&mut self, id: FunctionId, code: &Code) {
        let symbol = self.functions[id];
        self.output.program.push(Statement::Blank);
        if id == self.main {
            self.output.program.push(Statement::Global(symbol));
        }
        self.begin_function(symbol);
        FunctionEmitter::new(self, code).emit();
        self.end_function(symbol);
        if let Some(describer) = &mut self.describer {
            let end = self.output.program.symbol(&format!(".Lend_{id}"));
            self.output.program.push(Statement::Label(end));
            describer.add_function(id, code, [symbol, end], self.output.take_rows());
        }
    }

    fn finish(mut self, data: &PrimaryMap<DataId, Data>) -> Program {
        self.output.attribute_to_nothing();
        for (symbol, failure, culprit) in std::mem::take(&mut self.stubs) {
            self.stub(symbol, failure, culprit);
        }
        let mut program = self.output.program;
        if !self.data.is_empty() {
            // Not read-only, because the 2015 edition can assign into a string literal.
            program.push(Statement::Blank);
            program.section(".data");
        }
        for (id, contents) in data {
            if let Some(&symbol) = self.data.get(&id) {
                object(&mut program, symbol, contents);
            }
        }
        if let Some(describer) = self.describer {
            describer.write(&mut program);
        }
        program
    }

    fn begin_function(&mut self, symbol: Symbol) {
        let program = &mut self.output.program;
        program.push(Statement::Type(symbol, SymbolType::Function));
        program.push(Statement::Label(symbol));
        self.output.call_frame([CallFrame::Start]);
    }

    fn end_function(&mut self, symbol: Symbol) {
        self.output.place_pool();
        self.output.call_frame([CallFrame::End]);
        self.output.program.end_symbol(symbol);
    }

    fn stub(&mut self, symbol: Symbol, failure: Failure, culprit: Culprit) {
        self.output.program.push(Statement::Blank);
        self.begin_function(symbol);
        let always = Condition::Always;
        match culprit {
            Culprit::Register(source) => {
                let copy = Operation::mov(Register::R0, source.physical());
                self.output.instruction(copy);
            }
            Culprit::Constant(number) => self.output.number(always, Register::R0, number),
            Culprit::None => {}
        }
        let routine = self.reporter(failure, Culprit::None);
        self.output.branch(always, routine);
        self.end_function(symbol);
    }

    /// What to call to report a failure: the runtime, or a stub if `r0` has to be set first.
    fn reporter(&mut self, failure: Failure, culprit: Culprit) -> Symbol {
        let program = &mut self.output.program;
        let routine = failure.symbol(self.edition);
        let name = match culprit {
            _ if let Some(&stub) = self.stub_symbols.get(&(failure, culprit)) => return stub,
            Culprit::Register(source) if source.physical() != Register::R0 => {
                format!("{routine}.{}", source.physical())
            }
            Culprit::Constant(number) => format!("{routine}.{}", number.cast_unsigned()),
            _ => return program.symbol(routine),
        };
        let stub = program.symbol(&name);
        self.stubs.push((stub, failure, culprit));
        self.stub_symbols.insert((failure, culprit), stub);
        stub
    }

    fn target(&mut self, target: Target) -> Symbol {
        self.output.program.symbol(match target {
            Target::Function(id) => return self.functions[id],
            Target::Routine(routine) => runtime::routine_symbol(routine, self.edition),
            Target::SignedDivision(_) => symbols::DIVIDE,
            Target::UnsignedDivision(_) => symbols::DIVIDE_UNSIGNED,
        })
    }

    fn data_symbol(&mut self, id: DataId) -> Symbol {
        let name = || self.output.program.symbol(&format!(".L{id}"));
        *self.data.entry(id).or_insert_with(name)
    }
}

fn object(program: &mut Program, symbol: Symbol, contents: &Data) {
    program.push(Statement::align(2));
    match contents {
        Data::String(text) => {
            program.push(Statement::word(text.len() as i32));
            program.push(Statement::Label(symbol));
            let text = program.text(text);
            program.push(Statement::Bytes(text));
        }
        Data::Template(words) => {
            program.push(Statement::Label(symbol));
            for run in words.chunk_by(|&word, &next| word == 0 && next == 0) {
                program.push(match *run {
                    [word] => Statement::word(word),
                    _ => Statement::Space {
                        count: (4 * run.len() as i32).into(),
                        fill: 0,
                    },
                });
            }
        }
    }
}
