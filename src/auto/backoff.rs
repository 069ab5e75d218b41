//! Lets a step that keeps failing sit out more and more turns.

#[derive(Default)]
pub struct Backoff {
    failures: u32,
    rest: u32,
    has_succeeded: bool,
}

impl Backoff {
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
        const MOST_FAILURES: u32 = 7;
        self.failures = if success { 0 } else { MOST_FAILURES.min(self.failures + 1) };
        self.has_succeeded = success;
        self.rest = (1 << self.failures) / 4;
    }
}
