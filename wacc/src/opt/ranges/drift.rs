//! Bounds what a loop adds up, by how many times the loop can go round.
//!
//! If each iteration adds at most `step` to a sum, and a counter shows that there are at most `n`
//! of them, the sum drifts by at most `n * step` from where it began. Steps and counts are guessed
//! from one sweep, and confirmed by the next, as intervals are.

use cranelift_entity::{EntitySet, SecondaryMap};

use super::facts::Facts;
use crate::ir::{BinaryOp, Block, Cfg, Function, Interval, Op, Terminator, Value, Wide};

/// How often a guess may grow before it is given up.
const PATIENCE: u8 = 5;

/// Further than any two integers are apart.
const FAR: i64 = 1 << 33;

/// How many values are looked at to find what one iteration adds.
const SEARCH_LENGTH: u32 = 200;

#[derive(Clone, Copy, Default, PartialEq)]
enum Motion {
    #[default]
    Unseen,
    /// What an iteration may add to a parameter, and what the parameter may then be.
    Steady {
        step: Wide,
        reach: Interval,
    },
    Wild,
}

pub(super) struct Drifts<'a> {
    function: &'a Function,
    cfg: &'a Cfg,
    /// The values that some branch compares. A loop's counter is among them.
    compared: EntitySet<Value>,
    guesses: SecondaryMap<Value, (Motion, u8)>,
    /// The block of each parameter, and its position there.
    places: SecondaryMap<Value, Option<(Block, usize)>>,
    /// In this sweep, the operands of each checked operation, which cannot wrap.
    operands: SecondaryMap<Value, Option<[Interval; 2]>>,
    /// In this sweep, how far each loop's parameter can be from its start.
    totals: SecondaryMap<Value, Option<Wide>>,
    /// The blocks that this sweep has been through.
    reached: EntitySet<Block>,
    /// The headers whose guesses this sweep has relied on.
    trusted: EntitySet<Block>,
}

impl<'a> Drifts<'a> {
    pub(super) fn new(function: &'a Function, cfg: &'a Cfg) -> Self {
        let mut compared = EntitySet::new();
        let mut places = SecondaryMap::new();
        for (block, data) in &function.blocks {
            if let Terminator::Branch(condition, _) = data.terminator {
                compared.extend([condition.left, condition.right]);
            }
            for (position, &parameter) in data.parameters.iter().enumerate() {
                places[parameter] = Some((block, position));
            }
        }
        Self {
            function,
            cfg,
            compared,
            guesses: SecondaryMap::new(),
            places,
            operands: SecondaryMap::new(),
            totals: SecondaryMap::new(),
            reached: EntitySet::new(),
            trusted: EntitySet::new(),
        }
    }

    pub(super) fn start_sweep(&mut self) {
        self.operands.clear();
        self.totals.clear();
        self.reached.clear();
        self.trusted.clear();
    }

    pub(super) fn give_up(&mut self) {
        self.guesses = SecondaryMap::with_default((Motion::Wild, PATIENCE));
    }

    pub(super) fn reach(&mut self, block: Block) {
        self.reached.insert(block);
    }

    /// Takes note of an instruction that is about to run.
    pub(super) fn note(&mut self, instruction: Value, facts: &Facts) {
        if let Op::Checked(_, left, right) = self.function[instruction] {
            self.operands[instruction] = Some([left, right].map(|it| facts.interval(it)));
        }
    }

    /// Narrows the parameters of a loop that has just been entered with these `starts`.
    pub(super) fn enter(&mut self, header: Block, starts: &[Value], facts: &mut Facts) {
        let parameters = self.function[header].parameters.iter().copied();
        let steady = parameters.zip(starts).filter_map(|(parameter, &start)| {
            match self.guesses[parameter].0 {
                Motion::Steady { step, reach } => Some((parameter, start, step, reach)),
                Motion::Unseen | Motion::Wild => None,
            }
        });
        let Some((counter, origin, pace, reach)) =
            steady.clone().find(|(parameter, _, step, _)| {
                self.compared.contains(*parameter) && (step.low > 0 || step.high < 0)
            })
        else {
            return;
        };
        let (first, reach) = (facts.interval(origin).wide(), reach.wide());
        let iterations = match pace.low > 0 {
            true => (reach.high - first.low) / pace.low,
            false => (reach.low - first.high) / pace.high,
        };
        for (parameter, start, step, _) in steady.filter(|it| it.0 != counter) {
            let times = |step: i64| step.saturating_mul(iterations.max(0)).clamp(-FAR, FAR);
            let total = Wide::new(times(step.low.min(0)), times(step.high.max(0)));
            facts.narrow(parameter, facts.interval(start).wide() + total);
            // A count of some of the iterations stays behind the counter.
            if step.high <= pace.low && pace.low > 0 {
                facts.order(parameter, facts.margin(start, origin), counter);
            }
            self.totals[parameter] = Some(total);
            self.trusted.insert(header);
        }
    }

    /// Whether the guesses hold on a back edge that gives `next` to a parameter of `header`.
    pub(super) fn test(
        &mut self,
        header: Block,
        parameter: Value,
        next: Value,
        facts: &Facts,
    ) -> bool {
        let (old, corrections) = self.guesses[parameter];
        if old == Motion::Wild {
            return true;
        }
        let reach = facts.interval(next);
        let new = match (old, self.distance(parameter, next, &mut { SEARCH_LENGTH })) {
            (Motion::Unseen, Some(step)) => Motion::Steady { step, reach },
            (
                Motion::Steady {
                    step: known,
                    reach: reached,
                },
                Some(step),
            ) => Motion::Steady {
                step: step.hull(known),
                reach: reach.hull(reached),
            },
            // An inner loop has no total until a sweep has seen its steps.
            (Motion::Unseen, None) if corrections < PATIENCE => {
                self.guesses[parameter].1 += 1;
                return true;
            }
            (Motion::Wild, _) | (_, None) => Motion::Wild,
        };
        if new != old {
            let new = if corrections < PATIENCE {
                new
            } else {
                Motion::Wild
            };
            self.guesses[parameter] = (new, corrections + 1);
        }
        new == old || !self.trusted.contains(header)
    }

    /// The bounds of `value - from`, if it comes from there by adding and subtracting.
    fn distance(&self, from: Value, value: Value, allowance: &mut u32) -> Option<Wide> {
        if value == from {
            return Some(Wide::new(0, 0));
        }
        *allowance = allowance.checked_sub(1)?;
        let mut through = |operand| self.distance(from, operand, allowance);
        if let Op::Checked(op, left, right) = self.function[value] {
            let [first, second] = self.operands[value]?.map(Interval::wide);
            return match op.unchecked() {
                BinaryOp::Add => (through(left).map(|distance| distance + second))
                    .or_else(|| Some(through(right)? + first)),
                BinaryOp::Sub => Some(through(left)? + Wide::new(-second.high, -second.low)),
                _ => None,
            };
        }
        let ((block, position), (header, _)) = self.places[value].zip(self.places[from])?;
        (block > header).then_some(())?;
        let edges = self.cfg.edges_into(self.function, block);
        let edges = edges.filter(|&(source, _)| self.reached.contains(source));
        let mut distances = edges.map(|(_, edge)| through(edge.arguments[position]));
        let first = distances.next()??;
        match self.cfg.is_loop_header(block) {
            true => Some(first + self.totals[value]?),
            false => distances.try_fold(first, |all, distance| Some(all.hull(distance?))),
        }
    }
}
