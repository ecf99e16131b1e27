//! Functions and labels.
//!
//! Assembly written by hand seldom marks its functions. A label there counts as one if it is
//! exported, or called, or has its address taken.

use std::collections::BTreeMap;
use std::ops::Range;

use armasm::isa::{self, Fetched, Operation};
use rustc_hash::FxHashSet;

use super::DebugInfo;
use crate::machine::elf::Symbol;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Function {
    /// As the source has it, which need not be its symbol.
    pub(crate) name: String,
    pub(crate) addresses: Range<u32>,
}

pub(super) struct Functions {
    /// In order of address.
    labels: Vec<Symbol>,
    /// By their first addresses.
    functions: BTreeMap<u32, Function>,
    /// Whether there is data from each address up to the next.
    is_data: BTreeMap<u32, bool>,
}

impl DebugInfo<'_> {
    fn function_table(&self) -> &Functions {
        self.functions.get_or_init(|| {
            let symbols = self.executable.symbols();
            let mut labels: Vec<Symbol> = symbols.iter().flat_map(|table| table.all()).collect();
            labels.sort_by_key(|label| (label.address, label.size == 0, !label.is_entry));
            let mut functions = self.functions_among(&labels);
            let declared = self.declarations().functions().cloned();
            functions.extend(declared.map(|function| (function.addresses.start, function)));
            let is_data = symbols.iter().flat_map(|table| table.markers()).collect();
            Functions {
                labels,
                functions,
                is_data,
            }
        })
    }

    fn functions_among(&self, labels: &[Symbol]) -> BTreeMap<u32, Function> {
        let target = |(address, word)| match isa::fetch(address, |_| Some(word))
            .and_then(Fetched::operation)
        {
            Some(Operation::Branch { link: true, offset }) => offset.target(address),
            _ => word,
        };
        let referred_to: FxHashSet<u32> = self.executable.words().map(target).collect();
        let mut functions = BTreeMap::<u32, Function>::new();
        let mut sized_end = 0;
        for label in labels {
            let (start, Some(section_end)) = (label.address, label.code_end) else {
                continue;
            };
            let is_function = label.is_entry || referred_to.contains(&start);
            if !is_function || start < sized_end || functions.contains_key(&start) {
                continue;
            }
            if let Some(previous) = functions.values_mut().next_back() {
                previous.addresses.end = previous.addresses.end.min(start);
            }
            sized_end = start.saturating_add(label.size);
            let addresses = start..if label.size > 0 {
                sized_end
            } else {
                section_end
            };
            let name = label.name.clone();
            functions.insert(start, Function { name, addresses });
        }
        functions
    }

    /// Whether the assembler put data at `address`, such as a literal pool among the code.
    pub(crate) fn is_data(&self, address: u32) -> bool {
        let marked = self.function_table().is_data.range(..=address).next_back();
        marked.is_some_and(|(_, &is_data)| is_data)
    }

    /// Every function, in order of address.
    pub(crate) fn functions(&self) -> impl Iterator<Item = &Function> {
        self.function_table().functions.values()
    }

    /// The functions that start at or before `address`, nearest first.
    pub(super) fn functions_before(&self, address: u32) -> impl Iterator<Item = &Function> {
        let before = self.function_table().functions.range(..=address);
        before.rev().map(|(_, function)| function)
    }

    pub(crate) fn function_at(&self, address: u32) -> Option<&Function> {
        let nearest = self.functions_before(address).next();
        nearest.filter(|function| function.addresses.contains(&address))
    }

    /// Every label of code or data, in order of address.
    pub(crate) fn labels(&self) -> &[Symbol] {
        &self.function_table().labels
    }

    /// The nearest label at or before `address`, however far away it is.
    pub(crate) fn label_before(&self, address: u32) -> Option<&Symbol> {
        let labels = self.labels();
        let nearest = labels[..labels.partition_point(|label| label.address <= address)].last()?;
        labels.get(labels.partition_point(|label| label.address < nearest.address))
    }

    /// The address of the function or label called `name`.
    pub(crate) fn address_of(&self, name: &str) -> Option<u32> {
        let mut declared = self.declarations().functions();
        let function = declared.find(|function| function.name == name);
        function.map(|found| found.addresses.start).or_else(|| {
            let label = self.labels().iter().find(|label| label.name == name)?;
            Some(label.address)
        })
    }

    /// Where to break for the function or label called `name`: past any prologue.
    pub(crate) fn breakpoint_address(&self, name: &str) -> Option<u32> {
        Some(self.past_prologue(self.address_of(name)?))
    }
}
