//! The `wint` command: arguments and rendering only.

mod arguments;
mod audit;
mod compare;
mod input;
mod mre;
mod output;
mod progress;
mod prove;
mod series;
mod snippet;
mod sweep;
mod table;
mod word;

use std::io::Write;
use std::process::ExitCode;

use clap::Parser;
use clap::error::ErrorKind;

use output::Output;

/// Recomputes and audits the paper "WINT: A Novel Weighted Integer Representation with Improved
/// Error Characteristics".
#[derive(Parser)]
#[command(
    version,
    max_term_width = 100,
    after_help = "Examples:\n  wint audit\n  wint mre -m 29 -e 3\n\n\
                  Exit status: 0 done, 1 a check failed, 2 unusable arguments or input."
)]
enum Command {
    Audit(audit::Args),
    Mre(mre::Args),
    Series(series::Args),
    Sweep(sweep::Args),
    Compare(compare::Args),
    Prove(prove::Args),
    Encode(word::EncodeArgs),
    Decode(word::DecodeArgs),
}

/// How a command that ran to its end came out.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Status {
    Done,
    CheckFailed,
    /// The command has said what is wrong with its input.
    Unusable,
}

/// An error ends the program with one line on standard error, and the status 2.
type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> ExitCode {
    match run() {
        Ok(Status::Done) => ExitCode::SUCCESS,
        Ok(Status::CheckFailed) => ExitCode::from(1),
        Ok(Status::Unusable) => ExitCode::from(2),
        Err(error) => {
            output::tell(&format!("error: {error}"));
            ExitCode::from(2)
        }
    }
}

fn run() -> Result<Status> {
    let command = match Command::try_parse() {
        Ok(command) => command,
        Err(error)
            if !error.use_stderr()
                || error.kind() == ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand =>
        {
            error.exit()
        }
        Err(error) => return Err(arguments::one_line(&error).into()),
    };
    let out = &mut Output::new();
    let status = match command {
        Command::Audit(args) => audit::run(&args, out),
        Command::Mre(args) => mre::run(&args, out),
        Command::Series(args) => series::run(&args, out),
        Command::Sweep(args) => sweep::run(&args, out),
        Command::Compare(args) => compare::run(&args, out),
        Command::Prove(args) => prove::run(&args, out),
        Command::Encode(args) => word::encode(&args, out),
        Command::Decode(args) => word::decode(&args, out),
    }?;
    out.flush()?;
    Ok(status)
}
