//! The limits that hold for a whole audit, however many files it has.

use crate::{Error, Result};

/// The most fields. Each may become a claim of some 400 bytes.
const MOST_FIELDS: usize = 2_500_000;

/// A field counts once more for each this many bytes, since LaTeX can repeat a long one cheaply.
const BYTES_IN_A_FIELD: usize = 64;

/// The most steps of the front ends. A step moves one token, or takes about as long.
const MOST_STEPS: usize = 32_000_000;

/// What has been used so far.
#[derive(Clone, Copy, Default)]
pub(crate) struct Budget {
    fields: usize,
    steps: usize,
}

impl Budget {
    pub fn add_field(&mut self, text: &str) -> Result<()> {
        self.fields += 1 + text.len() / BYTES_IN_A_FIELD;
        if self.fields > MOST_FIELDS {
            return Err(Error::TooLarge(format!(
                "the input has more than the limit of {MOST_FIELDS} fields; split it"
            )));
        }
        Ok(())
    }

    /// `doing` says what takes the steps, for the message.
    pub fn add_steps(&mut self, steps: usize, doing: impl FnOnce() -> String) -> Result<()> {
        self.steps = self.steps.saturating_add(steps);
        if self.steps > MOST_STEPS {
            return Err(Error::TooLarge(format!(
                "{} takes more than the limit of {} million steps for one audit",
                doing(),
                MOST_STEPS / 1_000_000
            )));
        }
        Ok(())
    }
}
