//! What version 0.1.0 promised to scripts, to saved files and to users of the library.
//!
//! The outputs in `commands/` and `files/` were recorded from that version's program. They stay
//! for good: when a test here fails, mend the program and do not record again. The one exception
//! is a recorded result that proves to be mathematically wrong.

mod commands;
mod digit_files;
mod json;
mod library;
mod program;
mod race;
mod tour;
