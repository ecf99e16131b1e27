//! Range analysis: removes the checks that cannot fail, and the branches that go one way.
//!
//! A sweep walks the dominator tree and gathers [`Facts`]. At a loop's header it guesses, at first,
//! that each parameter keeps the value that it came in with. A back edge that breaks a guess
//! weakens it. Only a sweep in which every guess holds is believed.

mod drift;
mod facts;
mod program;
mod transfer;

use cranelift_entity::{EntitySet, SecondaryMap};

use crate::ir::{
    BinaryOp, Block, Callee, Cfg, Channel, Comparison, Edge, Function, FunctionId, Interval, Op,
    Region, Substitution, Terminator, Value, Visit,
};
use drift::Drifts;
use facts::{Facts, Mark};
use program::Bounds;
pub(crate) use program::{bound_program, state_bounds};

/// A function with no more values than this gets several times as many sweeps.
const SMALL_FUNCTION: usize = 4000;

/// How often a guess grows by just what is needed, before it gives up on that side's bound.
const PATIENCE: u8 = 2;

/// What is guessed of a loop's parameter.
#[derive(Clone, Copy, Default)]
struct Guess {
    /// What the back edges may bring, besides what the parameter starts as.
    also: Option<Interval>,
    may_rise: bool,
    may_fall: bool,
    corrections: u8,
}

const NO_GUESS: Guess = Guess {
    also: Some(Interval::FULL),
    may_rise: true,
    may_fall: true,
    corrections: PATIENCE,
};

/// What a sweep has found.
#[derive(Default)]
struct Findings {
    /// Instructions that are [safe](Facts::execute).
    safe: EntitySet<Value>,
    constants: Vec<(Value, i32)>,
    outcomes: Vec<(Block, bool)>,
    dividends: Vec<(Value, u32)>,
    /// What a value can be, at each branch that tests it for equality.
    tested: Vec<(Value, Interval)>,
    /// What goes out to the rest of the program, if that was asked for.
    flows: Vec<(Channel, Interval)>,
}

/// Which function is being analysed, and what is guessed of the rest of the program.
type Surroundings<'a> = (FunctionId, &'a Bounds);

pub(crate) fn use_ranges(function: &mut Function) {
    function.add_preheaders();
    let findings = analyse(function, None);
    apply(function, findings);
}

fn analyse(function: &Function, surroundings: Option<Surroundings>) -> Findings {
    let cfg = Cfg::new(function);
    let walk = cfg.walk();
    let mut sweep = Sweep {
        function,
        cfg: &cfg,
        surroundings,
        facts: Facts::new(function),
        drifts: Drifts::new(function, &cfg),
        guesses: SecondaryMap::new(),
        arriving: SecondaryMap::new(),
        reached: EntitySet::new(),
        findings: Findings::default(),
    };
    let scale = if function.value_count() <= SMALL_FUNCTION {
        4
    } else {
        1
    };
    for _ in 0..scale * function.thresholds.hopeful_sweeps {
        if sweep.run(&walk) {
            return sweep.findings;
        }
    }
    sweep.guesses = SecondaryMap::with_default(NO_GUESS);
    sweep.drifts.give_up();
    sweep.run(&walk);
    sweep.findings
}

struct Sweep<'a> {
    function: &'a Function,
    cfg: &'a Cfg,
    surroundings: Option<Surroundings<'a>>,
    facts: Facts<'a>,
    drifts: Drifts<'a>,
    guesses: SecondaryMap<Value, Guess>,
    /// For each parameter, the hull of the arguments so far. A header's includes its guess.
    arriving: SecondaryMap<Value, Option<Interval>>,
    reached: EntitySet<Block>,
    findings: Findings,
}

impl Sweep<'_> {
    /// Whether every guess held.
    fn run(&mut self, walk: &[Visit]) -> bool {
        self.findings = Findings::default();
        self.facts.forget_since(Mark::default());
        self.arriving.clear();
        self.drifts.start_sweep();
        self.reached.clear();
        self.reached.insert(Block::ENTRY);
        let mut marks = Vec::new();
        let mut guesses_held = true;
        for &visit in walk {
            match visit {
                Visit::Leave => self.facts.forget_since(marks.pop().unwrap_or_default()),
                Visit::Enter(block) => {
                    marks.push(self.facts.mark());
                    if self.reached.contains(block) {
                        self.enter(block);
                        self.instructions(block);
                        guesses_held &= self.leave(block);
                    }
                }
            }
        }
        guesses_held
    }

    fn enter(&mut self, block: Block) {
        let sources = self.cfg.predecessors(block);
        if let [source] = *sources
            && let Terminator::Branch(condition, [taken, _]) = &self.function[source].terminator
        {
            let holds = taken.target == block;
            self.facts.assume(condition.having(holds));
        }
        let is_header = self.cfg.is_loop_header(block);
        for (position, &parameter) in self.function[block].parameters.iter().enumerate() {
            let mut interval = self.arriving[parameter].unwrap_or_default();
            if is_header {
                let guess = self.guesses[parameter];
                interval = interval.hull(guess.also.unwrap_or(interval));
                self.arriving[parameter] = Some(interval);
                let start = self.start_of(block, position);
                if !guess.may_rise {
                    self.facts.order(parameter, 0, start);
                }
                if !guess.may_fall {
                    self.facts.order(start, 0, parameter);
                }
            }
            self.facts.define(parameter, interval);
            if let (Block::ENTRY, Some((id, _))) = (block, self.surroundings) {
                self.receive(parameter, Channel::Parameter(id, position));
            }
            self.note_if_constant(parameter);
        }
        self.drifts.reach(block);
        if is_header {
            let starts = &self.function[self.cfg.dominator(block)].terminator.edges()[0].arguments;
            self.drifts.enter(block, starts, &mut self.facts);
        }
    }

    /// The value that a loop's parameter has in the first iteration.
    fn start_of(&self, header: Block, position: usize) -> Value {
        let preheader = &self.function[self.cfg.dominator(header)];
        preheader.terminator.edges()[0].arguments[position]
    }

    fn instructions(&mut self, block: Block) {
        for &instruction in &self.function[block].body {
            let op = &self.function[instruction];
            self.drifts.note(instruction, &self.facts);
            if self.facts.execute(instruction, op) {
                self.findings.safe.insert(instruction);
            }
            if let Some(channel) = program::source(op) {
                self.receive(instruction, channel);
            }
            match *op {
                Op::Binary(BinaryOp::Div | BinaryOp::Rem, dividend, _) => {
                    let magnitude = self.facts.interval(dividend).magnitude();
                    self.findings.dividends.push((instruction, magnitude));
                }
                Op::Store(place, stored) if place.region == Region::Integers => {
                    self.send(stored, Channel::Integers);
                }
                Op::Call(Callee::Function(callee), ref arguments) => {
                    for (position, &argument) in arguments.iter().enumerate() {
                        self.send(argument, Channel::Parameter(callee, position));
                    }
                }
                _ => {}
            }
            self.note_if_constant(instruction);
        }
    }

    fn receive(&mut self, value: Value, channel: Channel) {
        if let Some(&interval) = self
            .surroundings
            .and_then(|(_, bounds)| bounds.get(&channel))
        {
            self.facts.define(value, interval);
        }
    }

    fn send(&mut self, value: Value, channel: Channel) {
        if self.surroundings.is_some() {
            self.findings
                .flows
                .push((channel, self.facts.interval(value)));
        }
    }

    fn note_if_constant(&mut self, value: Value) {
        let constant = self.facts.interval(value).as_constant();
        self.findings
            .constants
            .extend(constant.map(|constant| (value, constant)));
    }

    fn leave(&mut self, block: Block) -> bool {
        let (condition, edges) = match &self.function[block].terminator {
            Terminator::Jump(edge) => return self.follow(block, edge),
            Terminator::Branch(condition, edges) => (*condition, edges),
            Terminator::Return(result) if let Some((id, _)) = self.surroundings => {
                self.send(*result, Channel::Result(id));
                return true;
            }
            Terminator::Return(_) | Terminator::Unreachable => return true,
        };
        if let Comparison::Equal | Comparison::NotEqual = condition.comparison {
            let interval = self.facts.interval(condition.left);
            self.findings.tested.push((condition.left, interval));
        }
        let outcome = self.facts.decide(condition);
        self.findings
            .outcomes
            .extend(outcome.map(|holds| (block, holds)));
        let mut guesses_held = true;
        for (edge, holds) in edges.iter().zip([true, false]) {
            if outcome != Some(!holds) {
                let mark = self.facts.mark();
                if !edge.arguments.is_empty() {
                    self.facts.assume(condition.having(holds));
                }
                guesses_held &= self.follow(block, edge);
                self.facts.forget_since(mark);
            }
        }
        guesses_held
    }

    fn follow(&mut self, source: Block, edge: &Edge) -> bool {
        self.reached.insert(edge.target);
        let parameters = &self.function[edge.target].parameters;
        let mut guesses_held = true;
        for (position, (&parameter, &argument)) in
            parameters.iter().zip(&edge.arguments).enumerate()
        {
            if edge.target <= source {
                let start = self.start_of(edge.target, position);
                guesses_held &= self.test_direction(parameter, start, argument);
                guesses_held &= self.test_interval(parameter, argument);
                guesses_held &= (self.drifts).test(edge.target, parameter, argument, &self.facts);
            } else {
                let interval = self.facts.interval(argument);
                let arriving = self.arriving[parameter].get_or_insert(interval);
                *arriving = arriving.hull(interval);
            }
        }
        guesses_held
    }

    fn test_direction(&mut self, parameter: Value, start: Value, next: Value) -> bool {
        // No ordering against a constant is recorded, so there is none to confirm.
        if self.function[start].is_floating() {
            return true;
        }
        let guess = &mut self.guesses[parameter];
        let rises = !guess.may_rise && self.facts.margin(next, start) < 0;
        let falls = !guess.may_fall && self.facts.margin(start, next) < 0;
        guess.may_rise |= rises;
        guess.may_fall |= falls;
        !(rises || falls)
    }

    fn test_interval(&mut self, parameter: Value, next: Value) -> bool {
        let guessed = self.arriving[parameter].unwrap_or_default();
        let mut needed = guessed.hull(self.facts.interval(next));
        if needed == guessed {
            return true;
        }
        let guess = &mut self.guesses[parameter];
        // A counter would creep one step a sweep.
        if guess.corrections >= PATIENCE || matches!(self.function[next], Op::Checked(..)) {
            needed = guessed.widened_for(needed);
        }
        guess.also = Some(needed.hull(guess.also.unwrap_or(needed)));
        guess.corrections = guess.corrections.saturating_add(1);
        false
    }
}

fn apply(function: &mut Function, findings: Findings) {
    for block in function.blocks.keys() {
        let mut body = std::mem::take(&mut function[block].body);
        body.retain(|&instruction| {
            !findings.safe.contains(instruction) || relax(&mut function[instruction])
        });
        function[block].body = body;
    }
    function.small_dividends = findings.dividends.into_iter().collect();
    for (value, interval) in findings.tested {
        let hull = function.small_tested.entry(value).or_insert(interval);
        *hull = hull.hull(interval);
    }
    (function.small_tested).retain(|_, interval| interval.high.abs_diff(interval.low) < 512);
    let mut substitution = Substitution::new();
    for (value, constant) in findings.constants {
        substitution.replace(value, function.constant(constant));
    }
    function.substitute(&mut substitution);
    for &(block, holds) in &findings.outcomes {
        function[block].terminator.settle(holds);
    }
    if !findings.outcomes.is_empty() {
        function.renumber_blocks();
    }
}

/// Gives a safe operation its cheaper form, and says whether anything is left of it.
fn relax(op: &mut Op) -> bool {
    match op {
        Op::Check(_) => return false,
        Op::Checked(checked, left, right) => *op = Op::Binary(checked.unchecked(), *left, *right),
        Op::Binary(binary @ BinaryOp::Div, ..) => *binary = BinaryOp::UnsignedDiv,
        Op::Binary(binary @ BinaryOp::Rem, ..) => *binary = BinaryOp::UnsignedRem,
        _ => {}
    }
    true
}
