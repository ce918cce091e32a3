//! The command line: a short file per command. Nothing else prints or exits.

#[cfg(feature = "serve")]
mod app;
#[cfg(feature = "grading")]
mod assign;
#[cfg(feature = "grading")]
mod autograder;
mod check;
mod completions;
mod draw;
#[cfg(feature = "serve")]
mod edit;
#[cfg(feature = "grading")]
mod grade;
mod init;
mod interrupt;
#[cfg(feature = "kernel")]
mod kernel;
mod output;
mod patterns;
#[cfg(feature = "serve")]
mod practice;
#[cfg(feature = "grading")]
mod progress;
mod report;
mod schema;
#[cfg(feature = "serve")]
mod serve;
mod shapes;
mod status;
mod templates;
mod terminal;
mod values;
mod verdicts;

use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use status::Status;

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

// The help of each is the doc comment of its arguments, and this is the order that it lists them in.
#[derive(Subcommand)]
enum Command {
    Init(init::InitArguments),
    #[cfg(feature = "serve")]
    Edit(edit::EditArguments),
    Check(check::CheckArguments),
    Report(report::ReportArguments),
    Draw(draw::DrawArguments),
    #[cfg(feature = "grading")]
    Grade(grade::GradeArgs),
    #[cfg(feature = "grading")]
    Assign(assign::AssignArgs),
    #[cfg(feature = "grading")]
    Autograder(autograder::AutograderArgs),
    #[cfg(feature = "serve")]
    Serve(serve::ServeArguments),
    #[cfg(feature = "serve")]
    Practice(practice::PracticeArguments),
    Shapes(shapes::ShapesArguments),
    Templates(templates::TemplatesArguments),
    #[cfg(feature = "kernel")]
    Kernel(kernel::KernelArguments),
    Schema(schema::SchemaArguments),
    Completions(completions::CompletionsArguments),
}

/// Runs the `gyrate` command with this process's arguments.
pub fn run() -> ExitCode {
    // Windows gives the first thread as little as an eighth of the stack that other systems do.
    const STACK_BYTES: usize = 8 << 20;
    if cfg!(windows) {
        let builder = std::thread::Builder::new().stack_size(STACK_BYTES);
        if let Ok(thread) = builder.spawn(run_command) {
            return thread
                .join()
                .unwrap_or_else(|panic| std::panic::resume_unwind(panic));
        }
    }
    run_command()
}

fn run_command() -> ExitCode {
    let arguments = patterns::expanded(std::env::args_os().collect(), Cli::command);
    let result = match Cli::parse_from(arguments).command {
        Command::Init(arguments) => init::run(&arguments),
        Command::Schema(arguments) => schema::run(&arguments),
        Command::Completions(arguments) => completions::run(&arguments, Cli::command()),
        Command::Check(arguments) => check::run(&arguments),
        Command::Report(arguments) => report::run(&arguments),
        Command::Draw(arguments) => draw::run(&arguments),
        #[cfg(feature = "grading")]
        Command::Grade(arguments) => grade::run(&arguments),
        #[cfg(feature = "grading")]
        Command::Assign(arguments) => assign::run(&arguments),
        #[cfg(feature = "grading")]
        Command::Autograder(arguments) => autograder::run(&arguments),
        #[cfg(feature = "serve")]
        Command::Serve(arguments) => serve::run(&arguments),
        #[cfg(feature = "serve")]
        Command::Edit(arguments) => edit::run(&arguments),
        #[cfg(feature = "serve")]
        Command::Practice(arguments) => practice::run(&arguments),
        Command::Shapes(arguments) => shapes::run(&arguments),
        Command::Templates(arguments) => templates::run(&arguments),
        #[cfg(feature = "kernel")]
        Command::Kernel(arguments) => kernel::run(&arguments),
    };
    let status = match result {
        Ok(status) => status,
        Err(error) => terminal::report_errors(&[error]),
    };
    ExitCode::from(status as u8)
}
