//! What goes into a practice site and a SCORM package. They are run in `tests/web/`.

use std::io::read_to_string;

use quick_xml::events::Event;
use serde_json::Value;

use super::{App, listing, names_of};
use crate::support::{Folder, TEE};

const PICTURE: &str = "<svg xmlns='http://www.w3.org/2000/svg'/>";
const OWN_FILES: [&str; 5] = [
    "own.csv",
    "set/a b.svg",
    "set/ch1/notes.md",
    "set/set.yaml",
    "set/tee.yaml",
];

/// It has the marks of an engine, and cannot be run.
fn with_engine(folder: Folder) -> Folder {
    folder.with("engine.wasm", format!("\0asm{}", gyrate::ENGINE_MARK))
}

/// A set in the middle of a term. Whatever must stay private says "Secret".
fn set_among_other_files() -> Folder {
    with_engine(Folder::new())
        .with(
            "own.csv",
            "name,A (mm^2),Ix (mm^4),Iy (mm^4),h (mm),b (mm)\nOWN1,100,2000,500,20,10\n",
        )
        .with(
            "set/set.yaml",
            "title: Beams & </script> \"posts\"\ntables: ../own.csv",
        )
        .with("set/tee.yaml", TEE)
        .with(
            "set/ch1/notes.md",
            format!("![](../a%20b.svg)\n\n```gyrate\n{TEE}```\n"),
        )
        .with("set/a b.svg", PICTURE)
        .with("set/Secret.svg", PICTURE)
        .with("set/roster.csv", "id,name\ns1,Secret")
        .with("set/README.md", "Secret")
        .with("set/s2.yaml", "student: Secret\nanswers: {ybar: 3}")
        .with("set/.exam/tee.yaml", format!("title: Secret\n{TEE}"))
        .with(
            "set/Submissions/tee.yaml",
            format!("student: Secret\n{TEE}"),
        )
        .with("set/ch1/late submissions/s3.yaml", "Secret: [")
}

fn carried_files(page: &str) -> Value {
    let (_, rest) = page.split_once("id=\"gyrate-page\">").unwrap();
    let data: Value = serde_json::from_str(rest.split_once("</script>").unwrap().0).unwrap();
    data["backEnd"]["files"].clone()
}

#[test]
fn students_are_given_only_the_sets_own_files() {
    let folder = set_among_other_files();
    let run = folder.run(&["practice", "set", "-o", "site", "--engine", "engine.wasm"]);
    assert_eq!(run.status, 0, "{}", run.err);
    assert!(run.err.contains("Wrote 2 problems") && run.err.contains("not for exams"));
    let page = folder.read("site/index.html");
    assert_eq!(names_of(&carried_files(&page)), OWN_FILES);
    assert!(!page.contains("Secret") && !page.contains(folder.path("set").to_str().unwrap()));
    assert_eq!(
        listing(&folder)
            .iter()
            .filter(|name| name.starts_with("site/"))
            .count(),
        1
    );

    // A file that is no problem is an error, and stays behind.
    let folder = folder.with("set/roster.yaml", "students: [Secret]");
    let run = folder.run(&[
        "practice",
        "set",
        "-o",
        "page.html",
        "--engine",
        "engine.wasm",
    ]);
    assert_eq!(run.status, 2);
    assert!(run.err.contains("roster.yaml"));
    assert_eq!(folder.read("page.html"), page);
    assert_eq!(
        App::start(&folder, "practice", "set").files(),
        carried_files(&page)
    );
}

#[test]
fn a_scorm_package_has_a_manifest_at_its_top_that_names_its_page() {
    let folder = set_among_other_files();
    let run = folder.run(&[
        "practice",
        "set",
        "-o",
        "out/Week.ZIP",
        "--engine",
        "engine.wasm",
    ]);
    assert_eq!(run.status, 0, "{}", run.err);
    let mut zip =
        zip::ZipArchive::new(std::fs::File::open(folder.path("out/Week.ZIP")).unwrap()).unwrap();
    assert_eq!(zip.len(), 2);
    let page = read_to_string(zip.by_name("index.html").unwrap()).unwrap();
    assert_eq!(names_of(&carried_files(&page)), OWN_FILES);

    let manifest = read_to_string(zip.by_name("imsmanifest.xml").unwrap()).unwrap();
    let mut reader = quick_xml::Reader::from_str(&manifest);
    while reader.read_event().unwrap() != Event::Eof {}
    for expected in [
        "<schemaversion>1.2</schemaversion>",
        "<title>Beams &amp; &lt;/script&gt; &quot;posts&quot;</title>",
        r#"adlcp:scormtype="sco" href="index.html""#,
    ] {
        assert!(manifest.contains(expected), "{manifest}");
    }
}

#[test]
fn what_cannot_be_written_says_why_and_writes_nothing() {
    let folder = set_among_other_files()
        .with("old.wasm", "\0asm gyrate engine 0.0.1\n")
        .with("cut.wasm.gz", b"\x1F\x8B\x08\0")
        .with("empty/README.md", "");
    let table = format!("tables: '{}'", folder.path("own.csv").display());
    let folder = folder.with("far/set.yaml", table).with("far/tee.yaml", TEE);
    let cases = [
        ("set", "own.csv", "not gyrate's engine"),
        ("set", "old.wasm", "not the engine of this version"),
        ("set", "cut.wasm.gz", "cut short"),
        ("set", "absent.wasm", "no such file"),
        ("absent", "engine.wasm", "no such file"),
        ("empty", "engine.wasm", "no problems"),
        (
            "far",
            "engine.wasm",
            "name each table by its path from the set's folder",
        ),
    ];
    for (set, engine, expected) in cases {
        let run = folder.run(&["practice", set, "-o", "site", "--engine", engine]);
        assert_eq!(run.status, 2);
        assert!(run.err.contains(expected), "{}", run.err);
    }
    assert!(!folder.path("site").exists());
}

#[test]
fn without_an_engine_named_the_programs_own_is_used_or_the_way_to_one_is_told() {
    let folder = Folder::new().with("tee.yaml", TEE);
    let run = folder.run(&["practice", "tee.yaml", "-o", "site"]);
    let carries_one = option_env!("GYRATE_ENGINE_WASM").is_some_and(|file| !file.is_empty());
    assert_eq!(folder.path("site/index.html").exists(), carries_one);
    assert_eq!(run.err.contains("scripts/build_engine.sh"), !carries_one);
}
