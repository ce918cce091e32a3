//! The program as its users meet it: through files, the command line and the public functions.

mod accuracy;
mod browser;
mod closed_forms;
mod commands;
mod diagnosis;
mod diagnosis_rates;
mod documents;
mod faults;
mod first_steps;
mod geometry;
mod grading;
mod invariants;
mod jupyter;
mod limits;
mod messages;
mod notebooks;
mod pdf;
mod problems;
mod reports;
mod saved_files;
mod serve;
mod solids;
mod support;
mod templates;
mod typing;
mod verdicts;
