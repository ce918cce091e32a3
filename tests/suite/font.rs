//! A page carries little of the maths font, and shows every formula as the whole font would.

use gyrate::{Edition, Format, Report, Set};

use crate::browser::inspect;
use crate::support::{Folder, TEE, in_repository};

const SAMPLER: &str = include_str!("../font-sampler.yaml");
const COMPARISON: &str = include_str!("../browser/font.js");

const MOST_BYTES: usize = 200_000;

fn page_of(set: &Set, edition: Edition) -> String {
    let rendered = Report::new(Format::Html)
        .edition(edition)
        .document(set, "out.html");
    assert_eq!(rendered.errors, []);
    String::from_utf8(rendered.files[0].to_vec()).unwrap()
}

#[test]
fn a_page_of_any_one_problem_is_at_most_200_kb() {
    let mut count = 0;
    for entry in walkdir::WalkDir::new(in_repository("problems")) {
        let path = entry.unwrap().into_path();
        if path.extension() != Some("yaml".as_ref()) || path.ends_with("set.yaml") {
            continue;
        }
        let set = gyrate::load([&path]);
        for edition in [Edition::Solutions, Edition::Handout] {
            let page = page_of(&set, edition);
            assert!(page.len() <= MOST_BYTES, "{path:?}: {}", page.len());
            assert_eq!(page.matches("data:font/woff2").count(), 1, "{path:?}");
        }
        count += 1;
    }
    assert!(count > 50);
}

#[test]
fn a_page_full_of_rare_symbols_is_at_most_200_kb_too() {
    let page = page_of(&Set::from_yaml("a.yaml", SAMPLER), Edition::Solutions);
    assert!(!page.contains("class=\"latex\""));
    assert!(page.len() <= MOST_BYTES, "{}", page.len());
}

#[test]
fn a_template_with_only_the_fonts_address_gets_one_file_that_is_enough() {
    let folder = Folder::new()
        .with("own/page.html", "url({{ font_url }}) {{ body }}")
        .with("tee.yaml", TEE)
        .with("rare.yaml", SAMPLER);
    for (problem, start) in [
        ("tee.yaml", "url(data:font/woff2;base64,d09GMk"),
        ("rare.yaml", "url(data:font/woff;base64,d09GRk"),
    ] {
        folder.run(&["report", problem, "--templates", "own", "-o", "a.html"]);
        assert!(folder.read("a.html").starts_with(start), "{problem}");
    }
}

/// A problem with a formula for each character of these blocks of Unicode. `wrap` gives its LaTeX.
fn problem_with(blocks: &[(char, char)], wrap: fn(char) -> String) -> String {
    let mut statement = String::new();
    for &(first, last) in blocks {
        for character in first..=last {
            statement += &format!("${}$ ", wrap(character));
        }
    }
    format!("statement: '{statement}'\n{TEE}")
}

#[test]
#[ignore = "needs Chromium"]
fn parts_of_the_font_set_every_symbol_as_the_whole_does() {
    let letters = [
        ('A', 'Z'),
        ('a', 'z'),
        ('Α', 'ϑ'),
        ('ϕ', 'ϵ'),
        ('ı', 'ı'),
        ('∂', '∇'),
    ];
    let text = [('¡', 'ſ'), ('Ѐ', 'џ'), ('Ḁ', 'ỹ'), ('𝐀', '𝟿')];
    let symbols = [('‐', '‧'), ('‰', '⁞'), ('℀', '⏿'), ('■', '⭔')];
    let problems = [
        TEE.to_owned(),
        SAMPLER.to_owned(),
        problem_with(&letters, String::from),
        problem_with(&text, |c| format!("\\text{{{c}}}")),
        problem_with(&symbols, |c| format!("\\displaystyle {c}")),
    ];
    let (mut folder, mut pages) = (Folder::new(), Vec::new());
    for (number, problem) in problems.iter().enumerate() {
        let file = format!("p{number}.yaml");
        let alone = format!("p{number}.html");
        folder = folder.with(&file, problem);
        // A folder of pages has the whole font beside them.
        for out in ["site", &alone] {
            let run = folder.run(&["report", &file, "-o", out]);
            assert_eq!(run.status, 0, "{}", run.err);
        }
        assert!(!folder.read(&alone).contains("data:font/woff;"));
        pages.extend([format!("site/{alone}"), alone]);
    }
    let findings = inspect(&folder, &pages, COMPARISON);
    assert_eq!(findings.faults, [""; 0]);
    assert!(findings.measured > 4000, "{}", findings.measured);
}
