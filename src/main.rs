//! The `radicand` program.

fn main() -> std::process::ExitCode {
    radicand::run(std::env::args_os())
}
