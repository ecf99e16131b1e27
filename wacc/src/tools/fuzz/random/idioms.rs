//! Shapes that people write all the time and that chance almost never makes. Optimisers look for
//! just these, so they are where an optimiser goes wrong.

use super::generate::{Generator, Variable};
use super::types::Type::{Bool, Int};
use crate::tools::fuzz::features::Feature;

impl Generator {
    fn assignable_int(&mut self) -> Option<String> {
        let is_assignable = |variable: &Variable| variable.ty == Int && !variable.is_counter;
        Some(self.variable_where(is_assignable)?.name)
    }

    /// Several tests of one variable: for a range, or for one of a few values.
    pub(super) fn chain_of_tests(&mut self) -> String {
        let name = self.operand(&Int);
        let (low, high) = match self.any_array().filter(|_| self.one_in(3)) {
            Some(array) => ("0".to_owned(), format!("len {array}")),
            None => (self.number().to_string(), self.number().to_string()),
        };
        let [first, second] = [(); 2].map(|()| self.pick(&["", "="]));
        match self.below(4) {
            0 => format!("({name} >{first} {low} && {name} <{second} {high})"),
            1 => format!("({name} <{first} {low} || {name} >{second} {high})"),
            2 => format!(
                "({name} == {low} || {name} == {high} || {name} == {})",
                self.number()
            ),
            _ => format!("({name} != {low} && {name} != {high})"),
        }
    }

    /// Prints which numbers of a range are in a set, or are not. Its members are near one another.
    pub(super) fn sift(&mut self) -> Option<()> {
        (self.has(Feature::Conditionals) && self.has(Feature::Loops)).then_some(())?;
        let centre = self.number().clamp(i32::MIN + 300, i32::MAX - 300);
        let [below, above] = [(); 2].map(|()| self.pick(&[10, 40, 200, 230, 260, 290]));
        let spread = self.pick(&[5, 16, 20]);
        let (equality, connective) = self.pick(&[("==", " || "), ("!=", " && ")]);
        let name = self.declare(Int, &(centre - below).to_string());
        let tests: Vec<String> = (0..self.random.u8(2..7))
            .map(|_| {
                format!(
                    "{name} {equality} {}",
                    centre + self.random.i32(-spread..=spread)
                )
            })
            .collect();
        let report = format!("println {name}");
        let (yes, no) = match equality {
            "==" => (report.as_str(), "skip"),
            _ => ("skip", report.as_str()),
        };
        self.simple(&format!(
            "while {name} < {} do if {} then {yes} else {no} fi; {name} = {name} + 1 done",
            centre + above,
            tests.join(connective),
        ));
        Some(())
    }

    /// Adds to a sum, perhaps only sometimes.
    pub(super) fn accumulate(&mut self) -> Option<()> {
        let sum = self.assignable_int()?;
        let amount = match self.below(3) {
            0 => "1".to_owned(),
            1 => self.number().to_string(),
            _ => self.expression(&Int, 1),
        };
        let step = format!("{sum} = {sum} {} {amount}", self.pick(&["+", "+", "-"]));
        if self.has(Feature::Conditionals) && self.random.bool() {
            let condition = self.expression(&Bool, 1);
            self.simple(&format!("if {condition} then {step} else skip fi"));
        } else {
            self.simple(&step);
        }
        Some(())
    }

    /// Changes a number in one way if it is even, and in another if it is odd.
    pub(super) fn step_by_parity(&mut self) -> Option<()> {
        (self.has(Feature::Conditionals) && self.has(Feature::Division)).then_some(())?;
        let name = self.assignable_int()?;
        let test = self.pick(&["== 0", "!= 0", "== 1", "!= 1"]);
        let [one, other] = [(); 2].map(|()| match self.below(3) {
            0 => format!("{name} / 2"),
            _ => format!("{name} * {} + {}", self.below(4), self.below(3)),
        });
        self.simple(&format!(
            "if {name} % 2 {test} then {name} = {one} else {name} = {other} fi"
        ));
        Some(())
    }

    /// Keeps an outcome in a variable, which a later test may read.
    pub(super) fn set_flag(&mut self) -> Option<()> {
        self.has(Feature::Conditionals).then_some(())?;
        let flag = self.variable_where(|variable| variable.ty == Bool)?.name;
        let (condition, truth) = (self.expression(&Bool, 2), self.random.bool());
        self.simple(&format!(
            "if {condition} then {flag} = {truth} else skip fi"
        ));
        Some(())
    }
}
