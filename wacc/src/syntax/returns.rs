//! The rule that every path through a function ends in `return` or `exit`.

use super::ast::{BlockId, Nodes, Statement, StatementKind};

/// The last statement of the first path through `body` that neither returns nor exits, and
/// whether one before it in its block does.
pub(super) fn open_path(nodes: &Nodes, body: BlockId) -> Option<(&Statement, bool)> {
    let mut pending = vec![body];
    while let Some(block) = pending.pop() {
        // An empty block has been reported already.
        let Some(last) = nodes[block].statements.last() else {
            continue;
        };
        match last.kind {
            StatementKind::Return(_) | StatementKind::Exit(_) | StatementKind::Error => {}
            StatementKind::Block(inner) => pending.push(inner),
            StatementKind::If {
                then_block,
                else_block,
                ..
            } => pending.extend([else_block, then_block]),
            _ => {
                let mut earlier = nodes[block].statements.iter();
                let returns = |other: &Statement| matches!(other.kind, StatementKind::Return(_));
                return Some((last, earlier.any(returns)));
            }
        }
    }
    None
}
