//! Finds the names that are declared for nothing. A leading `_` says that this is meant.

use cranelift_entity::{EntitySet, SecondaryMap};
use rustc_hash::FxHashSet;

use crate::diagnostics::{Code, Diagnostic};
use crate::sema::typed::{Definition, ExprKind, FunctionId, PlaceKind, Program, Span, VariableId};

/// How each name of a program is used.
pub(super) struct Usage<'program> {
    program: &'program Program,
    /// Every use of a variable, as a value or as a target.
    mentions: SecondaryMap<VariableId, u32>,
    loads: SecondaryMap<VariableId, u32>,
    called: EntitySet<FunctionId>,
    callees: SecondaryMap<FunctionId, Vec<FunctionId>>,
    main_callees: Vec<FunctionId>,
    /// The names that start with `_`, without it.
    silenced: FxHashSet<&'program str>,
}

impl<'program> Usage<'program> {
    pub(super) fn of(program: &'program Program) -> Self {
        let variables = program.variables.values().map(|variable| &variable.name);
        let names = variables.chain(program.functions.values().map(|function| &function.name));
        let mut usage = Usage {
            program,
            mentions: SecondaryMap::new(),
            loads: SecondaryMap::new(),
            called: EntitySet::new(),
            callees: SecondaryMap::new(),
            main_callees: Vec::new(),
            silenced: names.filter_map(|name| name.strip_prefix('_')).collect(),
        };
        let functions: Vec<_> = program.functions.iter().collect();
        for reference in &program.references {
            match reference.target {
                Definition::Variable(variable) => usage.mentions[variable] += 1,
                Definition::Function(callee) => {
                    usage.called.insert(callee);
                    let earlier = functions
                        .partition_point(|(_, function)| function.span.end <= reference.span.start);
                    match functions.get(earlier) {
                        Some(&(caller, _)) => usage.callees[caller].push(callee),
                        None => usage.main_callees.push(callee),
                    }
                }
            }
        }
        for expr in program.exprs.values() {
            if let ExprKind::Load(PlaceKind::Variable(variable)) = expr.kind {
                usage.loads[variable] += 1;
            }
        }
        usage
    }

    /// Whether an assignment or a `read` has the variable as its target.
    pub(super) fn is_assigned(&self, variable: VariableId) -> bool {
        self.mentions[variable] > self.loads[variable]
    }

    pub(super) fn unused_names(&self) -> Vec<Diagnostic> {
        let mut warnings = self.unused_variables();
        warnings.extend(self.unused_functions());
        warnings
    }

    fn unused_variables(&self) -> Vec<Diagnostic> {
        let functions = self.program.functions.values();
        let parameters: FxHashSet<_> = functions.flat_map(|it| &it.parameters).collect();
        (self.program.variables.iter())
            .filter(|&(id, variable)| self.loads[id] == 0 && !variable.name.starts_with('_'))
            .map(|(id, variable)| {
                let (code, kind) = if parameters.contains(&id) {
                    (Code::UnusedParameter, "parameter")
                } else {
                    (Code::UnusedVariable, "variable")
                };
                let mentions = (self.is_assigned(id))
                    .then_some("it is given a new value, but nothing looks at it");
                self.unused(code, kind, &variable.name, variable.declared_at, mentions)
            })
            .collect()
    }

    /// Those that no chain of calls leads to, from the main body or from a silenced function.
    fn unused_functions(&self) -> Vec<Diagnostic> {
        let functions = &self.program.functions;
        let mut pending = self.main_callees.clone();
        pending.extend((functions.keys()).filter(|&id| functions[id].name.starts_with('_')));
        let mut reached = EntitySet::new();
        while let Some(function) = pending.pop() {
            if reached.insert(function) {
                pending.extend(&self.callees[function]);
            }
        }
        (functions.iter())
            .filter(|&(id, _)| !reached.contains(id))
            .map(|(id, function)| {
                let mentions = (self.called.contains(id))
                    .then_some("no call of it can be reached from the main body");
                let (name, span) = (&function.name, function.declared_at);
                self.unused(Code::UnusedFunction, "function", name, span, mentions)
            })
            .collect()
    }

    /// `mentions` says why the other places that have the name, if there are any, do not count.
    fn unused(
        &self,
        code: Code,
        kind: &str,
        name: &str,
        declared_at: Span,
        mentions: Option<&str>,
    ) -> Diagnostic {
        let warning = code
            .at(declared_at, format!("the {kind} `{name}` is never used"))
            .label(mentions.unwrap_or_default());
        let advice = "if that is meant, start its name with `_`";
        if mentions.is_none() && !self.silenced.contains(name) {
            warning.fix(advice, declared_at, format!("_{name}"))
        } else {
            warning.note(advice)
        }
    }
}
