//! Jump threading: where the way into a block decides a later branch, that way gets its own copy of
//! the blocks up to the branch, without the test.
//!
//! WACC has no `break`, and a call cannot be part of a condition, so programs keep many outcomes in
//! `bool` variables and test them again. This turns those back into control flow.

mod path;

use cranelift_entity::EntitySet;

use super::copy::{Fragment, can_copy, simplify, size_of};
use crate::ir::{Block, Cfg, Edge, Function, Terminator, Twins, Value};
use path::Path;

/// Each round goes further along the ways that the last one opened.
const ROUNDS: usize = 6;

/// The size of the most that is copied for one edge.
const LONGEST_PATH: usize = 14;

/// Some edges into a block, and the blocks from there that they are to have copies of.
struct Thread {
    /// Each edge as its block, and its position there.
    edges: Vec<(Block, usize)>,
    path: Path,
}

pub(crate) fn thread_jumps(function: &mut Function) {
    // It may grow by about half.
    let mut allowance = (size_of(function, function.blocks.keys()) / 2 + 2 * LONGEST_PATH)
        * function.thresholds.copying;
    for _ in 0..ROUNDS {
        if !function.may_grow() {
            return;
        }
        let threads = find_threads(function, &mut allowance);
        if threads.is_empty() {
            return;
        }
        let (mut threaded, mut twins) = (function.clone(), Twins::new());
        for thread in &threads {
            copy_path(&mut threaded, function, thread, &mut twins);
        }
        threaded.renumber_blocks();
        // A path through a loop's header can make a second way into an inner loop.
        if !Cfg::new(&threaded).has_one_way_into_each_loop() {
            return;
        }
        threaded.repair(&twins);
        simplify(&mut threaded);
        *function = threaded;
    }
}

/// At most one for each block that they enter, and none that another's path runs over.
fn find_threads(function: &Function, allowance: &mut usize) -> Vec<Thread> {
    let cfg = Cfg::new(function);
    let tested = tested_values(function);
    let (mut threads, mut taken) = (Vec::new(), EntitySet::new());
    let joins = function.blocks.keys();
    for join in joins.filter(|&block| cfg.predecessors(block).len() > 1) {
        // A loop keeps its one way in, which is the shape that the other passes know.
        let is_header = cfg.is_loop_header(join);
        let sources = cfg.predecessors(join).chunk_by(|one, next| one == next);
        let sources = sources
            .map(|run| run[0])
            .filter(|&it| !is_header || it >= join);
        let mut paths = sources.flat_map(|source| {
            let edges = function[source].terminator.edges().iter().enumerate();
            let entering = edges.filter(move |(_, edge)| edge.target == join);
            entering
                .filter_map(|(position, edge)| {
                    let path = Path::decided(function, &cfg, source, position, LONGEST_PATH)
                        .or_else(|| {
                            Path::carrying(function, edge, &tested).filter(|_| !is_header)
                        })?;
                    Some(((source, position), path))
                })
                .collect::<Vec<_>>()
        });
        let Some((edge, path)) = paths.next() else {
            continue;
        };
        let alike = paths.filter(|(_, other)| *other == path);
        let edges: Vec<_> = std::iter::once(edge).chain(alike.map(|it| it.0)).collect();
        let size = size_of(function, path.blocks());
        let involved: Vec<Block> = path.blocks().chain(edges.iter().map(|it| it.0)).collect();
        if size <= LONGEST_PATH.min(*allowance)
            && can_copy(function, path.blocks())
            && !involved.iter().any(|&block| taken.contains(block))
        {
            *allowance -= size;
            taken.extend(involved);
            threads.push(Thread { edges, path });
        }
    }
    threads
}

/// The values that a branch compares with a constant.
fn tested_values(function: &Function) -> EntitySet<Value> {
    let mut tested = EntitySet::new();
    for data in function.blocks.values() {
        if let Terminator::Branch(condition, _) = data.terminator
            && function.as_constant(condition.right).is_some()
        {
            tested.insert(condition.left);
        }
    }
    tested
}

/// The blocks are copied one by one, so each use of an earlier one's value is left to be repaired.
fn copy_path(function: &mut Function, original: &Function, thread: &Thread, twins: &mut Twins) {
    let mut ways_in = thread.edges.clone();
    for &(block, outcome) in &thread.path.steps {
        let copy = Fragment::new(original, [block]).paste_with_twins(function, twins)[0];
        function.redirect(copy, copy, block);
        if let Some(holds) = outcome {
            function[copy].terminator.settle(holds);
        }
        for (source, position) in std::mem::replace(&mut ways_in, vec![(copy, 0)]) {
            let edge: &mut Edge = &mut function[source].terminator.edges_mut()[position];
            edge.target = copy;
        }
    }
}
