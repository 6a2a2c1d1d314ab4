//! Rows 3 and 4 of a 16×4, started at the addresses of the other kind of 16×4.

use super::{Log, Symptom};
use crate::{Instruction, Module, Wiring};

#[derive(Clone, Copy, Debug)]
pub(super) struct Watch {
    /// Where those rows start along their lines, and where they would on the other kind. `None`
    /// on other modules, and once the program has shown that it knows this one.
    folds: Option<[u8; 2]>,
    /// The address that was just set, until a character is written there.
    jumped_to: Option<u8>,
}

impl Watch {
    pub fn new(module: &Module) -> Self {
        let folds = match (module.wiring, module.columns, module.rows) {
            (Wiring::Folded(fold), 16, 4) => Some([fold, 0x10 + 0x14 - fold]),
            _ => None,
        };
        Self { folds, jumped_to: None }
    }

    #[inline]
    pub fn character(&mut self, log: &mut Log) {
        let (Some([fold, wrong]), Some(used)) = (self.folds, self.jumped_to.take()) else { return };
        if used & 0x3F == wrong {
            log.raise(Symptom::WrongRowOffset { used, right: used & 0x40 | fold });
        } else if (fold..wrong).contains(&(used & 0x3F)) {
            self.knows_the_module(log);
        }
    }

    /// From now on 0x14 is the fifth column of row 3, and so it was before.
    pub fn knows_the_module(&mut self, log: &mut Log) {
        if self.folds.take_if(|[fold, wrong]| fold < wrong).is_some() {
            log.drop_all(Symptom::WrongRowOffset { used: 0, right: 0 });
        }
    }

    pub fn instruction(&mut self, instruction: Instruction, trusting: bool) {
        match instruction {
            Instruction::DdramAddress(used) => self.jumped_to = (!trusting).then_some(used),
            Instruction::Clear | Instruction::Home | Instruction::MoveCursor(_) => {
                self.jumped_to = None;
            }
            _ => {}
        }
    }
}
