//! Copies the first iteration of a small loop that repeats a check, a load or a division.
//!
//! Value numbering then finds that the loop's own are redundant. Unlike hoisting, this keeps every
//! failure in its place among the others, and runs nothing that the loop would not have.

use cranelift_entity::{EntitySet, SecondaryMap};

use super::copy::{Fragment, can_copy, size_of};
use super::hoist::can_run_early;
use super::number::Writes;
use crate::ir::{Block, Cfg, Edge, Function, Loop, Loops, Op, Terminator, Value};

/// In instructions.
const LARGEST_LOOP: usize = 60;

/// The blocks to copy: a loop's, header first, and those that leave the function from it.
struct Region {
    blocks: Vec<Block>,
    preheader: Block,
    /// Where every other way out leads.
    exit: Option<Block>,
}

pub(crate) fn peel_loops(function: &mut Function) {
    if function.keeps_frame_small() || !function.has_loops() {
        return;
    }
    function.add_preheaders();
    let cfg = Cfg::new(function);
    let loops = Loops::new(function, &cfg);
    let homes = function.defining_blocks();
    let writes = Writes::by_loop(function, &loops);
    let regions: Vec<Region> = (loops.all.keys())
        .filter(|&id| repeats_work(function, &cfg, &loops, id, &homes, writes[id]))
        .filter_map(|id| region(function, &cfg, &loops, id))
        .filter(|region| can_copy(function, region.blocks.iter().copied()))
        .collect();
    if regions.is_empty() {
        return;
    }
    close(function, &regions, &homes);
    for region in &regions {
        let header = region.blocks[0];
        let copies = Fragment::new(function, region.blocks.iter().copied()).paste(function);
        for &copy in &copies {
            function.redirect(copy, copies[0], header);
        }
        function.redirect(region.preheader, header, copies[0]);
    }
    function.renumber_blocks();
}

/// Whether every iteration does something invariant that hoisting cannot move.
fn repeats_work(
    function: &Function,
    cfg: &Cfg,
    loops: &Loops,
    id: Loop,
    homes: &SecondaryMap<Value, Option<Block>>,
    writes: Writes,
) -> bool {
    let data = &loops.all[id];
    let blocks = data.own_blocks.iter().copied();
    let size = size_of(function, blocks.clone());
    if !data.is_innermost || size > LARGEST_LOOP * function.thresholds.copying {
        return false;
    }
    let latches = &cfg.predecessors(data.header)[1..];
    let always_run =
        blocks.filter(|&block| latches.iter().all(|&latch| cfg.dominates(block, latch)));
    let header = function[data.header].body.iter();
    let sure_to_run = header
        .take_while(|&&instruction| !function[instruction].has_effect())
        .count();
    let mut hoistable = EntitySet::new();
    always_run
        .flat_map(|block| &function[block].body)
        .enumerate()
        .any(|(position, &instruction)| {
            let op = &function[instruction];
            let mut is_invariant = match *op {
                Op::Load(place) => !writes.includes(place.region),
                Op::Store(..) | Op::Call(..) | Op::Get(_) | Op::Set(..) => false,
                _ => true,
            };
            op.for_each_operand(|operand| {
                let is_outside = homes[operand].is_none_or(|home| home < data.header);
                is_invariant &= is_outside || hoistable.contains(operand);
            });
            if is_invariant && can_run_early(op, position < sure_to_run) {
                hoistable.insert(instruction);
                return false;
            }
            is_invariant
        })
}

fn region(function: &Function, cfg: &Cfg, loops: &Loops, id: Loop) -> Option<Region> {
    let data = &loops.all[id];
    let edges = data
        .own_blocks
        .iter()
        .flat_map(|&block| function[block].terminator.edges());
    let mut exits: Vec<Block> = edges.map(|edge| edge.target).collect();
    exits.retain(|&target| !loops.contains(id, target));
    exits.sort_unstable();
    exits.dedup();
    let mut blocks = data.own_blocks.clone();
    if exits.len() > 1 {
        blocks.extend(exits.extract_if(.., |&mut exit| {
            let is_last = function[exit].terminator.edges().is_empty();
            is_last && function[exit].body.len() < 4 && cfg.predecessors(exit).len() == 1
        }));
    }
    (exits.len() <= 1).then(|| Region {
        blocks,
        preheader: cfg.dominator(data.header),
        exit: exits.pop(),
    })
}

/// Makes the values that outlive a region leave it as arguments, so that a copy can supply its own.
fn close(function: &mut Function, regions: &[Region], homes: &SecondaryMap<Value, Option<Block>>) {
    let mut owners: SecondaryMap<Block, Option<usize>> = SecondaryMap::new();
    for (number, region) in regions.iter().enumerate() {
        for &block in &region.blocks {
            owners[block] = Some(number);
        }
    }
    let owner_of = |value: Value| owners[homes[value]?];
    let mut escaping: Vec<Vec<Value>> = vec![Vec::new(); regions.len()];
    let mut stand_ins: SecondaryMap<Value, Option<Value>> = SecondaryMap::new();
    let original_blocks: Vec<Block> = function.blocks.keys().collect();
    for &block in &original_blocks {
        function.for_each_use_in(block, |operand| {
            if let Some(owner) = owner_of(operand).filter(|&owner| Some(owner) != owners[block]) {
                escaping[owner].push(operand);
            }
        });
    }
    for (region, mut values) in regions.iter().zip(escaping) {
        let Some(exit) = region.exit else { continue };
        values.sort_unstable();
        values.dedup();
        let gate = function.add_block();
        let arity = function[exit].parameters.len();
        let onward = Edge::new(exit, (0..arity).map(|_| function.add_parameter(gate)));
        function[gate].terminator = Terminator::Jump(onward);
        function[gate].origin = function[region.blocks[0]].origin;
        for &value in &values {
            stand_ins[value] = Some(function.add_parameter(gate));
        }
        for &block in &region.blocks {
            let edges = function[block].terminator.edges_mut().iter_mut();
            for edge in edges.filter(|edge| edge.target == exit) {
                edge.target = gate;
                edge.arguments.extend_from_slice(&values);
            }
        }
    }
    for block in original_blocks {
        function.map_uses_in(block, |operand| match stand_ins[operand] {
            Some(stand_in) if owner_of(operand) != owners[block] => stand_in,
            _ => operand,
        });
    }
}
