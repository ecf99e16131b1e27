//! Lowers the typed tree to the IR, with every run-time check spelt out.
//!
//! It cannot fail, and it does not optimise. WACC's control flow is structured, so SSA needs no
//! dominance frontiers: the block after an `if`, and the header of a `while`, take a parameter for
//! each variable that the statement assigns.

mod expression;
mod lengths;
mod statement;
mod variables;

use cranelift_entity::{EntityRef, EntitySet, PrimaryMap};

use crate::ir::{
    Block, Callee, Data, DataId, Edge, Function, FunctionId, Module, Op, Routine, Terminator, Value,
};
use crate::options::{OptLevel, Options};
use crate::sema::typed::{self, Program, Span};
use crate::thresholds::Thresholds;
use lengths::Lengths;
use variables::{Bindings, Storage};

/// Function `n` of the tree is function `n` of the module, and the main body comes last.
/// Likewise, string literal `n` is data object `n`.
pub(crate) fn lower(program: &Program, options: Options) -> Module {
    let thresholds = options.thresholds;
    let storage = match options.level {
        OptLevel::O0 => Storage::Homes,
        OptLevel::O1 | OptLevel::O2 => Storage::Values,
    };
    let strings = program.strings.values();
    let mut builder = Builder {
        program,
        thresholds,
        has_v7: options.has_v7(),
        data: strings.map(|text| Data::String(text.to_vec())).collect(),
        lengths: Lengths::new(program),
        bindings: Bindings::new(program, storage, thresholds.variables_in_scope),
        function: Function::default(),
        current: Block::ENTRY,
        declared_in: Vec::new(),
    };
    let mut functions: PrimaryMap<FunctionId, Function> = PrimaryMap::new();
    for definition in program.functions.values() {
        functions.push(builder.definition(definition));
    }
    let main = functions.push(builder.main());
    Module {
        functions,
        main,
        data: builder.data,
        bounds: Default::default(),
    }
}

struct Builder<'a> {
    program: &'a Program,
    thresholds: Thresholds,
    has_v7: bool,
    data: PrimaryMap<DataId, Data>,
    lengths: Lengths,
    bindings: Bindings,
    function: Function,
    /// The block being filled. After `return` or `exit` it is one that nothing leads to.
    current: Block,
    /// The block of each declaration in the function so far.
    declared_in: Vec<Block>,
}

impl Builder<'_> {
    fn definition(&mut self, definition: &typed::Function) -> Function {
        // The prefix keeps users' names clear of `main`, of registers and of the runtime.
        self.begin(format!("wacc_{}", definition.name), definition.declared_at);
        for &variable in &definition.parameters {
            let argument = self.function.add_parameter(Block::ENTRY);
            self.declare(variable, argument, definition.declared_at);
        }
        self.block(definition.body);
        self.finish()
    }

    fn main(&mut self) -> Function {
        let whole = self.program.span;
        self.begin("main".to_owned(), Span::at(whole.start));
        self.block(self.program.main);
        let success = self.function.constant(0);
        let last_character = Span::at(whole.end.saturating_sub(1));
        self.terminate(Terminator::Return(success), last_character);
        self.finish()
    }

    fn begin(&mut self, name: String, origin: Span) {
        self.function = Function::new(name, origin);
        self.function.thresholds = self.thresholds;
        self.function.has_v7 = self.has_v7;
        self.current = Block::ENTRY;
    }

    fn finish(&mut self) -> Function {
        let mut reachable = EntitySet::new();
        reachable.extend(self.function.postorder());
        let declarations = self.declared_in.drain(..);
        self.function.variables = declarations
            .filter(|&block| reachable.contains(block))
            .count() as u32;
        self.function.renumber_blocks();
        std::mem::take(&mut self.function)
    }

    fn emit(&mut self, op: Op, origin: Span) -> Value {
        let value = self.function.define(op, origin);
        self.function[self.current].body.push(value);
        value
    }

    fn call_runtime(&mut self, routine: Routine, arguments: &[Value], origin: Span) -> Value {
        self.emit(Op::Call(Callee::Runtime(routine), arguments.into()), origin)
    }

    fn address_of(&mut self, data: impl EntityRef, origin: Span) -> Value {
        let address = Op::Address(DataId::new(data.index()));
        self.function.define(address, origin)
    }

    fn terminate(&mut self, terminator: Terminator, origin: Span) {
        let block = &mut self.function[self.current];
        block.terminator = terminator;
        block.origin = origin;
    }

    fn jump(&mut self, edge: Edge, origin: Span) {
        self.terminate(Terminator::Jump(edge), origin);
    }
}
