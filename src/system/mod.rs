//! What the library asks of the operating system and the processor, in forms that cannot abort the host.

pub mod c_types;
pub mod float_state;
pub mod memory;
pub mod scratch;
pub mod thread_text;
pub mod threads;
