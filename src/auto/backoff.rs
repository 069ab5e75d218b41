//! Lets a step that keeps failing sit out more and more turns.

#[derive(Default)]
pub struct Backoff {
    failures: u32,
    rest: u32,
}

impl Backoff {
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
        self.rest = (1 << self.failures) / 4;
    }
}
