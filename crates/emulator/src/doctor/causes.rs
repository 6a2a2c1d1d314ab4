//! Which findings are only the consequences of another.

use super::{Finding, Symptom};
use alloc::vec::Vec;
use core::ops::Range;

/// A fault, and what it accounts for.
#[derive(Clone, Debug)]
pub(super) struct Blame {
    /// Like the symptom of the cause. If that was not found, nothing is blamed on it.
    pub cause: Symptom,
    /// Findings that began outside these transfers are faults of their own.
    pub transfers: Range<u64>,
    pub explains: fn(&Symptom) -> bool,
}

impl Blame {
    pub fn from(transfer: u64, cause: Symptom, explains: fn(&Symptom) -> bool) -> Self {
        Self { cause, transfers: transfer..u64::MAX, explains }
    }

    fn covers(&self, finding: &Finding) -> bool {
        (self.explains)(&finding.symptom)
            && finding.site.is_none_or(|site| self.transfers.contains(&site.transfer))
    }
}

/// Whatever bytes can cause that the controller takes for other bytes.
pub(super) fn is_of_garbage(symptom: &Symptom) -> bool {
    !matches!(
        symptom.code(),
        "swapped-wires"
            | "wrong-backpack"
            | "wrong-i2c-address"
            | "serial-pins"
            | "pin-clash"
            | "out-of-bounds"
            | "divide-by-zero"
            | "progmem-as-ram"
            | "multi-character-constant"
            | "missing-character"
            | "backlight-off"
            | "bus-timing"
            | "start-too-soon"
            | "contrast"
            | "supply-too-low"
            | "negative-vo"
    )
}

/// Whatever signals can cause that reach the wrong pins.
pub(super) fn is_of_wiring(symptom: &Symptom) -> bool {
    is_of_garbage(symptom) || matches!(symptom.code(), "bus-timing" | "start-too-soon")
}

/// Moves each consequence under its first cause. Earlier blames are the deeper causes.
pub(super) fn fold(mut findings: Vec<Finding>, blames: &[Blame]) -> Vec<Finding> {
    findings.sort_by_key(|it| (it.severity(), it.site.map_or(u64::MAX, |site| site.transfer)));
    for blame in blames {
        let code = blame.cause.code();
        let holds_cause =
            |it: &Finding| it.code() == code || it.consequences.iter().any(|it| it.code() == code);
        if findings.iter().any(holds_cause) {
            let effects: Vec<_> =
                findings.extract_if(.., |it| !holds_cause(it) && blame.covers(it)).collect();
            if let Some(cause) = findings.iter_mut().find(|it| holds_cause(it)) {
                for mut effect in effects {
                    let deeper = core::mem::take(&mut effect.consequences);
                    cause.consequences.extend([effect].into_iter().chain(deeper));
                }
            }
        }
    }
    findings
}
