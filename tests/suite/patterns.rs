//! `*` and `?` in paths, as a shell that does not expand them hands them over.

use crate::support::{Folder, TEE};

fn folder_with(names: &[&str]) -> Folder {
    let mut folder = Folder::new();
    for name in names {
        folder = folder.with(name, TEE);
    }
    folder
}

fn checked_files(folder: &Folder, pattern: &str) -> Vec<String> {
    let run = folder.run(&["check", pattern, "--format", "json"]);
    assert_eq!(run.status, 0, "{}", run.out);
    let mut files = Vec::new();
    for problem in run.json()["problems"].as_array().unwrap() {
        files.push(problem["file"].as_str().unwrap().replace('\\', "/"));
    }
    files
}

#[test]
fn a_pattern_stands_for_the_files_that_it_matches() {
    let folder = folder_with(&[
        "p10.yaml",
        "p2.yaml",
        "Q[1].YAML",
        "-a.yaml",
        ".hidden.yaml",
        "~$p2.yaml",
        "notes.txt",
        "week 1/a.yaml",
        "week 2/b.yaml",
    ]);
    for (pattern, files) in [
        ("*.yaml", "./-a.yaml, p2.yaml, p10.yaml, Q[1].YAML"),
        ("p?.yaml", "p2.yaml"),
        ("q[1].*", "Q[1].YAML"),
        ("week 1/*.yaml", "week 1/a.yaml"),
        ("week ?/b.yaml", "week 2/b.yaml"),
        ("week*", "week 1/a.yaml, week 2/b.yaml"),
    ] {
        assert_eq!(checked_files(&folder, pattern).join(", "), files);
    }
    let absolute = folder.path("p1*");
    assert_eq!(checked_files(&folder, absolute.to_str().unwrap()).len(), 1);
}

#[test]
fn a_pattern_that_matches_nothing_is_an_error_and_the_rest_is_checked() {
    let run = folder_with(&["tee.yaml"]).run(&["check", "*.yml", "t*.yaml"]);
    assert_eq!(run.status, 2);
    assert!(run.err.contains("no file or folder matches") && run.err.contains("*.yml"));
    assert!(run.out.contains("tee"), "{}", run.out);
}

#[test]
fn only_paths_to_read_are_expanded() {
    let folder = folder_with(&["tee.yaml"]).with("old.html", "earlier");
    folder.run(&["report", "t*.yaml", "-o", "*.html"]);
    assert_eq!(folder.read("old.html"), "earlier");
    folder.run(&["report", "t*.yaml", "--student", "o*", "-o", "new.html"]);
    assert!(folder.read("new.html").contains("<strong>o*</strong>"));
}

#[cfg(unix)]
#[test]
fn a_file_with_a_star_in_its_name_is_only_itself() {
    let folder = folder_with(&["a*.yaml", "ab.yaml"]);
    assert_eq!(checked_files(&folder, "a*.yaml"), ["a*.yaml"]);
}

#[test]
fn a_quote_that_a_backslash_let_into_a_path_is_explained() {
    let run = Folder::new().run(&["check", r#".\My problems""#]);
    assert!(run.err.contains("leave out the `\\`"), "{}", run.err);
}
