//! What the translator learns from the guest's code, whatever the host.

mod floats;
mod liveness;
mod region;
mod summary;

pub(super) use floats::Guest;
pub(super) use liveness::Liveness;
pub(super) use region::{MAX_INSTRUCTIONS, Node, Region};
pub(super) use summary::{Control, Summary};
