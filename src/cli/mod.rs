//! The command line: a short file per command. Nothing else prints or exits.

mod assign;
mod autograder;
mod check;
mod completions;
mod draw;
mod grade;
mod init;
mod interrupt;
mod kernel;
mod output;
mod progress;
mod report;
mod schema;
mod serve;
mod shapes;
mod templates;
mod terminal;
mod values;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// Solves, draws and checks statics problems: centroids, moments of inertia and their kin.
#[derive(Parser)]
#[command(
    name = "gyrate",
    version,
    max_term_width = 110,
    after_help = "\
Examples:
  gyrate init statics             start here
  gyrate check statics
  gyrate report statics -o out

`gyrate COMMAND --help` tells more of each."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Init(init::Arguments),
    Check(check::Arguments),
    Report(report::Arguments),
    Draw(draw::Arguments),
    Grade(grade::Arguments),
    Assign(assign::Arguments),
    Autograder(autograder::Arguments),
    Serve(serve::Arguments),
    Shapes(shapes::Arguments),
    Templates(templates::Arguments),
    Kernel(kernel::Arguments),
    Schema(schema::Arguments),
    Completions(completions::Arguments),
}

/// How a command ended, from best to worst.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Done = 0,
    WrongAnswer = 1,
    UnusableInput = 2,
}

/// Runs the `gyrate` command with this process's arguments.
pub fn run() -> ExitCode {
    let result = match Cli::parse().command {
        Command::Init(arguments) => init::run(&arguments),
        Command::Schema(arguments) => schema::run(&arguments),
        Command::Completions(arguments) => completions::run(&arguments),
        Command::Check(arguments) => check::run(&arguments),
        Command::Report(arguments) => report::run(&arguments),
        Command::Draw(arguments) => draw::run(&arguments),
        Command::Grade(arguments) => grade::run(&arguments),
        Command::Assign(arguments) => assign::run(&arguments),
        Command::Autograder(arguments) => autograder::run(&arguments),
        Command::Serve(arguments) => serve::run(&arguments),
        Command::Shapes(arguments) => shapes::run(&arguments),
        Command::Templates(arguments) => templates::run(&arguments),
        Command::Kernel(arguments) => kernel::run(&arguments),
    };
    ExitCode::from(result.unwrap_or_else(|error| terminal::report_errors(&[error])) as u8)
}
