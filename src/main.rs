//! The `hadronbox` command.

fn main() -> std::process::ExitCode {
    hadronbox::main()
}
