//! Follows each page as a reader would: saves its files, runs its commands, and compares what they print.

use std::path::{Path, PathBuf};

use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag};

use super::flags::{flags_of, items};
use super::shown::{is_excerpt, is_json_excerpt};
use crate::support::{Folder, Run, TEE, in_repository, run_in};

/// A fenced block.
struct Block {
    language: String,
    text: String,
    /// What the comment `<!-- flags: a; b -->` above it says is wrong in it on purpose.
    flags: Vec<String>,
}

impl Block {
    /// The name on a first line such as `# tee.yaml`.
    fn file_name(&self) -> Option<&str> {
        let name = self.text.lines().next()?.strip_prefix("# ")?;
        name.ends_with(".yaml").then_some(name)
    }

    fn is_answer_sheet(&self) -> bool {
        if self.file_name().is_none() || !self.text.contains("student:") {
            return false;
        }
        let run = Folder::new()
            .with("a.yaml", &self.text)
            .run(&["check", "a.yaml"]);
        run.err.contains("answer sheet")
    }
}

fn blocks(markdown: &str) -> Vec<Block> {
    let mut events = Parser::new(markdown);
    let (mut blocks, mut flags) = (Vec::new(), Vec::new());
    while let Some(event) = events.next() {
        if let Event::Html(html) = &event
            && let Some(list) = html.strip_prefix("<!-- flags:")
        {
            let list = list.trim().trim_end_matches("-->");
            flags = list.split(';').map(|flag| flag.trim().into()).collect();
        }
        if let Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(language))) = event {
            let mut text = String::new();
            while let Some(Event::Text(piece)) = events.next() {
                text += &piece;
            }
            blocks.push(Block {
                language: language.to_string(),
                text,
                flags: std::mem::take(&mut flags),
            });
        }
    }
    blocks
}

fn pages() -> Vec<PathBuf> {
    let mut pages = vec![in_repository("README.md")];
    for entry in std::fs::read_dir(in_repository("book/src")).unwrap() {
        let path = entry.unwrap().path();
        if path.extension().is_some_and(|extension| extension == "md") {
            pages.push(path);
        }
    }
    pages
}

/// A folder with the samples that the pages' commands name.
fn samples() -> Folder {
    let mut folder = Folder::new();
    for (from, to) in [
        ("problems", "problems"),
        ("examples", "examples"),
        ("examples/class", ""),
        ("tests/published", "tests/published"),
    ] {
        for entry in walkdir::WalkDir::new(in_repository(from)) {
            let file = entry.unwrap().into_path();
            if file.is_file() {
                let path = Path::new(to).join(file.strip_prefix(in_repository(from)).unwrap());
                folder = folder.with(path.to_str().unwrap(), std::fs::read(&file).unwrap());
            }
        }
    }
    folder
}

/// The folders that an example could stand for. YAML is a whole problem, some keys of one, or a `set.yaml`.
fn readings(block: &Block) -> Vec<Folder> {
    let text = &block.text;
    match block.language.as_str() {
        "markdown" => vec![Folder::new().with("a.md", text)],
        _ => vec![
            Folder::new().with("a.yaml", text),
            Folder::new().with("a.yaml", format!("{TEE}{text}")),
            Folder::new().with("a.yaml", TEE).with("set.yaml", text),
        ],
    }
}

/// Holds an example's answers to its flags, and returns what `check` prints for it.
fn check_example(block: &Block, place: &str) -> Run {
    let mut errors = String::new();
    for folder in readings(block) {
        let run = folder.run(&["check", "."]);
        if run.status == 2 {
            errors += &run.err;
            continue;
        }
        let checked = folder.run(&["check", ".", "--format", "json"]).json();
        let flags: Vec<String> = items(&checked["problems"])
            .iter()
            .flat_map(flags_of)
            .collect();
        assert!(
            flags == block.flags && checked["warnings"].is_null(),
            "{place}\n{}{}\nIf that is meant, write above it: <!-- flags: {} -->",
            run.out,
            run.err,
            flags.join("; ")
        );
        return run;
    }
    panic!("{place}\n{errors}");
}

/// Someone who works through one page.
struct Reader {
    folder: Folder,
    /// Where `cd` has led.
    within: String,
    has_browser: bool,
    last_run: Option<Run>,
    commands_run: usize,
}

impl Reader {
    fn follow(page: &Path, has_browser: bool) -> Self {
        let mut reader = Self {
            folder: samples(),
            within: String::new(),
            has_browser,
            last_run: None,
            commands_run: 0,
        };
        for block in blocks(&std::fs::read_to_string(page).unwrap()) {
            reader.read(&block, &format!("in {}:\n{}", page.display(), block.text));
        }
        reader
    }

    fn read(&mut self, block: &Block, place: &str) {
        match block.language.as_str() {
            "yaml" | "markdown" => {
                // An answer sheet has no figure, so it is the command after it that marks it.
                if !block.is_answer_sheet() {
                    self.last_run = Some(check_example(block, place));
                }
                if let Some(name) = block.file_name() {
                    let file = self.folder.path(&self.within).join(name);
                    std::fs::create_dir_all(file.parent().unwrap()).unwrap();
                    std::fs::write(file, &block.text).unwrap();
                }
            }
            "sh" => {
                for line in block.text.lines() {
                    self.type_in(line.split(['#', '>']).next().unwrap().trim(), place);
                }
            }
            "output" => {
                let run = self.last_run.as_ref().expect(place);
                let printed = format!("{}{}", run.out, run.err);
                let is_printed = is_excerpt(&block.text, &printed);
                assert!(is_printed, "{place}\nis not in\n{printed}");
            }
            "json" => {
                let run = self.last_run.as_ref().expect(place);
                let shown = serde_json::from_str(&block.text).expect(place);
                let is_printed = is_json_excerpt(&shown, &run.json());
                assert!(is_printed, "{place}\nis not in\n{}", run.out);
            }
            _ => {}
        }
    }

    fn type_in(&mut self, line: &str, place: &str) {
        if let Some(name) = line.strip_prefix("cd ") {
            self.within = name.into();
        }
        let Some(command) = line
            .strip_prefix("gyrate ")
            .or(line.strip_prefix("cargo run --release -- "))
        else {
            return;
        };
        let mut arguments: Vec<&str> = command.split_whitespace().collect();
        // These never return, change the user's own setup or need the engine, so only their arguments are checked.
        let cannot_run = ["serve", "kernel", "edit", "practice"].contains(&arguments[0]);
        if cannot_run || command.contains("pdf") && !self.has_browser {
            arguments.push("--help");
        }
        let run = run_in(&self.folder.path(&self.within), &arguments);
        assert!(run.status < 2, "{line}\n{}{place}", run.err);
        self.last_run = Some(run);
        self.commands_run += 1;
    }
}

#[test]
fn every_example_gives_the_verdicts_and_the_output_that_its_page_shows() {
    let mut commands_run = 0;
    for page in pages() {
        commands_run += Reader::follow(&page, false).commands_run;
    }
    assert!(commands_run > 15);
}

#[test]
#[ignore = "needs Chromium"]
fn every_example_that_prints_a_pdf_runs() {
    let mut commands_run = 0;
    for page in pages() {
        if std::fs::read_to_string(&page).unwrap().contains(".pdf") {
            commands_run += Reader::follow(&page, true).commands_run;
        }
    }
    assert!(commands_run > 0);
}
