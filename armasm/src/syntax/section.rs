//! Directives that choose the section.

use object::elf;

use super::*;

impl Parser<'_> {
    /// Handles the directive `name`, if it belongs here.
    pub(super) fn section_directive(&mut self, name: &str) -> Option<Parsed> {
        let history = self.state.sections;
        match name {
            ".text" | ".data" | ".bss" => {
                let section = Section::conventional(self.program.symbol(name), name);
                return Some(self.subsection(Some(section)));
            }
            ".subsection" => return Some(self.subsection(history.current)),
            ".section" | ".sect" => return Some(self.section()),
            ".pushsection" => {
                self.state.section_stack.push(history);
                return Some(self.section());
            }
            ".popsection" => {
                if let Some(history) = self.state.section_stack.pop() {
                    self.enter(history.current, history.subsection);
                    self.state.sections = history;
                }
            }
            ".previous" => self.enter(history.previous, history.previous_subsection),
            _ => return None,
        }
        Some(Ok(()))
    }

    fn subsection(&mut self, section: Option<Section>) -> Parsed {
        let number = if self.peek() == Token::End {
            0
        } else {
            self.unsigned()?
        };
        self.enter(section, number);
        Ok(())
    }

    // section = name [ "," flags [ "," "%" kind [ "," entry-size ] [ "," group [ ",comdat" ] ] ] ]
    fn section(&mut self) -> Parsed {
        let name = if self.peek() == Token::Name {
            let name = self.raw_word();
            self.program.symbol(&name)
        } else {
            self.symbol()?
        };
        let mut section = Section::conventional(name, self.program.name(name));
        let start = self.span();
        for letter in self.optional(Self::string)?.unwrap_or_default() {
            // This flag joins the group of the section that is being left.
            if letter == b'?' {
                section.group = self.state.sections.current.and_then(|left| left.group);
                continue;
            }
            let known = Section::FLAGS
                .iter()
                .find(|flag| flag.0 == char::from(letter));
            let unknown =
                || self.error_since(start, Problem::Expected("section flags from `awxMSGTR`"));
            section.flags |= known.ok_or_else(unknown)?.1;
        }
        if self.eat(",") {
            self.eat("%");
            let kind = |word: &str| {
                Section::KINDS
                    .iter()
                    .find(|kind| kind.0 == word.trim_matches('"'))
            };
            section.kind = self
                .keyword(
                    "a kind such as `%progbits`, since `@` begins a comment",
                    kind,
                )?
                .1;
            if section.flags.contains(elf::SHF_MERGE) {
                section.entry_size = self.optional(Self::unsigned)?.unwrap_or(0);
            }
            if section.flags.contains(elf::SHF_GROUP) {
                let signature = self.optional(Self::symbol)?;
                // Any other group only asks that its sections be kept together, so none is made.
                let is_comdat = self.optional(|parser| parser.expect("comdat"))?.is_some();
                section.group = signature.filter(|_| is_comdat);
            }
        }
        match section.group {
            Some(_) => section.flags |= elf::SHF_GROUP,
            None => section.flags.0 &= !elf::SHF_GROUP.0,
        }
        self.enter(Some(section), 0);
        Ok(())
    }

    fn enter(&mut self, section: Option<Section>, subsection: u32) {
        let before = self.state.sections;
        self.state.sections = SectionHistory {
            current: section,
            subsection,
            previous: before.current,
            previous_subsection: before.subsection,
        };
        match section {
            Some(section) => self.program.push(Statement::Section(section)),
            None => self.program.section(".text"),
        }
        if subsection > 0 {
            self.program.push(Statement::Subsection(subsection));
        }
    }
}
