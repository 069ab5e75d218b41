//! Lets a step that keeps failing sit out more and more turns.

/// After each further failure it sits out twice as many turns, up to `LONGEST`.
#[derive(Default)]
pub struct Backoff<const LONGEST: u32> {
    failures: u32,
    rest: u32,
    has_succeeded: bool,
}

impl<const LONGEST: u32> Backoff<LONGEST> {
    /// Whether its last turn was a success.
    pub fn has_succeeded(&self) -> bool {
        self.has_succeeded
    }

    #[inline(always)]
    pub fn is_due(&mut self) -> bool {
        let is_due = self.rest == 0;
        self.rest = self.rest.saturating_sub(1);
        is_due
    }

    #[inline(always)]
    pub fn record(&mut self, success: bool) {
        self.failures = if success { 0 } else { (4 * LONGEST).ilog2().min(self.failures + 1) };
        (self.rest, self.has_succeeded) = ((1 << self.failures) / 4, success);
    }
}
