//! What the library asks of the operating system, in forms that cannot abort the host.

pub mod memory;
pub mod scratch;
pub mod threads;
