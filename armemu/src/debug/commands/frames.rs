//! The commands that show and select frames, and the words for where the program is.

use super::{Answer, Debugger, count_or};
use crate::debug::stack::{self, Scope};
use crate::machine::debuginfo::{Variable, render_frames};

impl Debugger<'_> {
    pub(super) fn is_library(&self, address: u32) -> bool {
        self.session.landmarks.is_library(address)
    }

    /// The address of each frame, without the start-up code that is around the program's own.
    fn frame_addresses(&self) -> Vec<u32> {
        let mut addresses: Vec<_> = stack::addresses(self.session.machine()).collect();
        if let Some(outermost) = addresses.iter().rposition(|&it| !self.is_library(it)) {
            addresses.truncate(outermost + 1);
        }
        addresses
    }

    pub(super) fn frame_count(&self) -> usize {
        self.frame_addresses().len()
    }

    pub(super) fn select(&mut self, number: usize) {
        self.selected = number;
        self.next_line = None;
    }

    pub(super) fn backtrace(&mut self, text: &str) -> Answer {
        let mut addresses = self.frame_addresses();
        addresses.truncate(count_or(usize::MAX, text)?);
        let scope = |number| Scope::of_frame(number, self.session.machine(), &self.info);
        Ok(render_frames(&addresses, |number| heading(&scope(number))))
    }

    pub(super) fn frame(&mut self, text: &str) -> Answer {
        self.show_frame(count_or(self.selected, text)?)
    }

    pub(super) fn up(&mut self, text: &str) -> Answer {
        match self.frame_count() - 1 {
            last if last <= self.selected => Err("this is the outermost frame".into()),
            last => self.show_frame(last.min(self.selected.saturating_add(count_or(1, text)?))),
        }
    }

    pub(super) fn down(&mut self, text: &str) -> Answer {
        match self.selected {
            0 => Err("this is the innermost frame".into()),
            number => self.show_frame(number.saturating_sub(count_or(1, text)?)),
        }
    }

    fn show_frame(&mut self, number: usize) -> Answer {
        let last = self.frame_count() - 1;
        if number > last {
            return Err(format!("the frames go from 0 to {last}").into());
        }
        self.select(number);
        let place = self.line_or_instruction(self.selected_address());
        Ok(format!("#{number} {}\n{place}", heading(&self.scope())))
    }

    /// The line that the selected frame is at, after the name of its function if that is wanted.
    pub(super) fn whereabouts(&self, names_function: bool) -> String {
        let place = self.line_or_instruction(self.selected_address());
        if !names_function {
            return place;
        }
        let number = match self.selected {
            0 => String::new(),
            number => format!("#{number} "),
        };
        format!("{number}{}\n{place}", heading(&self.scope()))
    }
}

/// `NAME (PARAMETERS) at FILE:LINE`, or as much of that as is known.
fn heading(scope: &Scope) -> String {
    let show = |parameter: Variable| {
        let value = scope.read_variable(&parameter);
        let value = value.map_or_else(|_| "?".to_owned(), |value| scope.show_briefly(value));
        format!("{}={value}", parameter.name)
    };
    let parameters = scope.variables().into_iter().filter(|it| it.is_parameter);
    let parameters: Vec<_> = parameters.map(show).collect();
    let description = scope.info.describe(scope.address());
    if parameters.is_empty() {
        return description;
    }
    description.replacen(" at ", &format!(" ({}) at ", parameters.join(", ")), 1)
}
