//! The findings so far: one entry for each code, however often it recurs.

use super::{Severity, Symptom};
use alloc::{string::String, vec::Vec};
use core::cmp::Ordering;

/// What is wiped sooner than this has hardly appeared: the dots take longer to turn.
pub(super) const SEEN_NS: u64 = 150_000_000;

/// Where something happened.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Site {
    /// The number of the transfer, from 0.
    pub transfer: u64,
    /// The virtual clock in nanoseconds.
    pub time: u64,
    /// The line of the script or sketch, or 0.
    pub line: u32,
}

/// Something wrong with a program.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Finding {
    /// What it is.
    pub symptom: Symptom,
    /// How often it happened.
    pub count: u32,
    /// Its first cause; `None` for what no transfer caused, such as the contrast.
    pub site: Option<Site>,
    /// What else went wrong because of it, and goes away with it.
    pub consequences: Vec<Finding>,
}

impl Finding {
    fn new(symptom: Symptom, count: u32, site: Option<Site>) -> Self {
        Self { symptom, count, site, consequences: Vec::new() }
    }

    /// See [`Symptom::code`].
    pub fn code(&self) -> &'static str {
        self.symptom.code()
    }

    /// See [`Symptom::severity`].
    pub fn severity(&self) -> Severity {
        self.symptom.severity()
    }

    /// See [`Symptom::message`].
    pub fn message(&self) -> String {
        self.symptom.message()
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Log {
    pub findings: Vec<Finding>,
    /// The transfer being examined.
    pub site: Site,
}

impl Log {
    pub fn raise(&mut self, symptom: Symptom) {
        self.raise_at(symptom, self.site);
    }

    pub fn raise_at(&mut self, symptom: Symptom, site: Site) {
        self.add(symptom, 1, Some(site));
    }

    /// Of the symptoms that share a code, the first of the worst is kept.
    pub fn add(&mut self, symptom: Symptom, count: u32, site: Option<Site>) {
        match self.find(&symptom) {
            None => self.findings.push(Finding::new(symptom, count, site)),
            Some(known) => match symptom.severity().cmp(&known.severity()) {
                Ordering::Less => *known = Finding::new(symptom, count, site),
                Ordering::Equal => known.count = known.count.saturating_add(count),
                Ordering::Greater => {}
            },
        }
    }

    /// Adds what is wrong with the display as it stands, which is not a thing to count.
    pub fn stand(&mut self, symptom: Symptom, site: Option<Site>) {
        if self.find(&symptom).is_none() {
            self.add(symptom, 1, site);
        }
    }

    /// Takes back `count` occurrences of the kind of `symptom`, which later traffic has explained.
    pub fn withdraw(&mut self, symptom: Symptom, count: u32) {
        if let Some(finding) = self.find(&symptom) {
            finding.count = finding.count.saturating_sub(count);
            self.findings.retain(|finding| finding.count > 0);
        }
    }

    /// Takes back every occurrence.
    pub fn drop_all(&mut self, symptom: Symptom) {
        self.withdraw(symptom, u32::MAX);
    }

    pub fn find(&mut self, like: &Symptom) -> Option<&mut Finding> {
        let code = like.code();
        self.findings.iter_mut().find(|finding| finding.code() == code)
    }
}
