//! Every example in the README, in the book and in the folders of samples does what it is shown to do.

mod flags;
mod pages;
mod samples;
mod shown;
mod validation;
