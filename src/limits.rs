//! What is refused before it starts.

use crate::error::{Error, Result};
use crate::text::commas;

/// Digits in any number, asked for or on the way.
pub const DIGITS: usize = 1_000_000_000;
/// Digits of the functions that are summed from series, such as `exp` and `sin`.
pub const FUNCTION_DIGITS: usize = 10_000_000;
pub const BRACKET_DEPTH: usize = 200;
pub const NEWTON_STEPS: usize = 10_000;
pub const PRINTED_NODES: u128 = 1_000_000;

const MIB: f64 = (1 << 20) as f64;
/// Asking the system takes longer than a job this small.
const TRIFLE: f64 = 64.0 * MIB;

pub fn check_digits(digits: f64) -> Result<()> {
    if digits <= DIGITS as f64 { Ok(()) } else { Err(too_many_digits()) }
}

pub fn too_many_digits() -> Error {
    Error::input(format!("this needs a number past the limit of 10^9 ({}) digits", commas(DIGITS)))
}

/// Refuses a job that needs more than the memory that is free now.
pub fn check_memory(bytes: f64) -> Result<()> {
    if bytes > TRIFLE
        && let Some(free) = free_memory()
        && bytes > free
    {
        let needed = commas((bytes / MIB) as u64);
        let free = commas((free / MIB) as u64);
        let message =
            format!("this needs about {needed} MiB of memory, and only {free} MiB is free");
        return Err(Error::system(message));
    }
    Ok(())
}

fn free_memory() -> Option<f64> {
    [free_in_system(), process_cap()].into_iter().flatten().min().map(|bytes| bytes as f64)
}

fn free_in_system() -> Option<u64> {
    let mut system = sysinfo::System::new().ok()?;
    system.refresh_memory();
    let in_machine = system.available_memory();
    // A system that does not tell says 0.
    if in_machine == 0 {
        return None;
    }
    match system.cgroup_limits() {
        Some(container) => {
            Some(in_machine.min(container.total_memory.saturating_sub(container.rss)))
        }
        None => Some(in_machine),
    }
}

#[cfg(unix)]
fn process_cap() -> Option<u64> {
    use rustix::process::{Resource, getrlimit};
    // Stacks, allocator arenas and pooled buffers take address space without using it.
    const RESERVED: u64 = 512 << 20;
    let caps = [Resource::As, Resource::Data].map(|resource| getrlimit(resource).current);
    caps.into_iter().flatten().min().map(|cap| cap.saturating_sub(RESERVED))
}

#[cfg(not(unix))]
fn process_cap() -> Option<u64> {
    None
}
