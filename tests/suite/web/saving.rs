//! What the workbench is given, and what it may write.

use serde_json::{Value, json};

use super::{App, listing, names_of};
use crate::support::{Folder, TEE};

fn refusal(reply: &Value) -> &str {
    reply["error"]["message"]
        .as_str()
        .unwrap_or_else(|| panic!("{reply}"))
}

#[test]
fn only_problem_files_inside_the_set_are_written() {
    let folder = Folder::new().with("set/tee.yaml", TEE);
    let app = App::start(&folder, "edit", "set");
    let absolute = folder.path("outside.yaml");
    let names = [
        "../outside.yaml",
        "sub/../../outside.yaml",
        absolute.to_str().unwrap(),
        r"..\outside.yaml",
        "C:outside.yaml",
        "tee.txt:stream.yaml",
        "nul.yaml",
        "Com1.tee.yaml",
        "sub./tee.yaml",
        ".. /outside.yaml",
        "a\nb.yaml",
        "",
        ".hidden.yaml",
        ".github/workflows/run.yml",
        "submissions/s1.yaml",
        "roster.csv",
        "run.sh",
        "yaml",
    ];
    for name in names {
        assert!(
            refusal(&app.save(name, TEE, None)).contains("was not saved"),
            "{name}"
        );
    }
    for name in ["Träger 2.YML", "week 3/notes.md", "set.yaml"] {
        assert_eq!(
            app.save(name, "title: A\n", None)["ok"]["saved"],
            "title: A\n"
        );
    }
    assert_eq!(
        listing(&folder),
        [
            "set/Träger 2.YML",
            "set/set.yaml",
            "set/tee.yaml",
            "set/week 3/notes.md"
        ]
    );
}

#[cfg(unix)]
#[test]
fn a_link_is_followed_only_to_a_problem_file_in_the_set() {
    let folder = Folder::new()
        .with("set/tee.yaml", TEE)
        .with("set/run.sh", TEE)
        .with("other/a.yaml", TEE);
    let links = [
        ("out.yaml", "../other/a.yaml"),
        ("away", "../other"),
        ("nowhere.yaml", "../other/new.yaml"),
        ("script.yaml", "run.sh"),
        ("same.yaml", "tee.yaml"),
    ];
    for (link, target) in links {
        std::os::unix::fs::symlink(target, folder.path("set").join(link)).unwrap();
    }
    let files_before = listing(&folder);
    let app = App::start(&folder, "edit", "set");
    assert!(refusal(&app.save("out.yaml", "new", Some(TEE))).contains("outside"));
    assert!(refusal(&app.save("away/a.yaml", "new", Some(TEE))).contains("outside"));
    assert!(refusal(&app.save("away/sub/b.yaml", "new", None)).contains("outside"));
    assert!(refusal(&app.save("nowhere.yaml", "new", None)).contains("not there"));
    assert!(refusal(&app.save("script.yaml", "new", Some(TEE))).contains("problem files"));
    app.save("same.yaml", "new", Some(TEE));
    assert_eq!(folder.read("set/tee.yaml"), "new");
    assert!(folder.path("set/same.yaml").is_symlink());
    assert_eq!(
        [folder.read("other/a.yaml"), folder.read("set/run.sh")],
        [TEE, TEE]
    );
    assert_eq!(listing(&folder), files_before);
}

#[test]
fn a_change_made_elsewhere_is_never_written_over() {
    let folder = Folder::new().with("set/tee.yaml", TEE);
    let app = App::start(&folder, "edit", "set");
    let folder = folder
        .with("set/tee.yaml", "theirs")
        .with("set/new.yaml", "theirs too");
    assert_eq!(
        app.save("tee.yaml", "mine", Some(TEE))["ok"],
        json!({ "conflict": "theirs" })
    );
    assert_eq!(
        app.save("new.yaml", "mine", None)["ok"],
        json!({ "conflict": "theirs too" })
    );
    assert_eq!(
        app.save("gone.yaml", "mine", Some(TEE))["ok"],
        json!({ "conflict": null })
    );
    assert_eq!(folder.read("set/tee.yaml"), "theirs");
    assert_eq!(listing(&folder), ["set/new.yaml", "set/tee.yaml"]);
}

#[test]
fn of_saves_that_race_one_wins_and_a_reader_never_sees_a_part() {
    let folder = Folder::new().with("set/tee.yaml", TEE);
    let app = App::start(&folder, "edit", "set");
    let texts = ["a", "b", "c", "d"].map(|letter| letter.repeat(200_000));
    let replies = std::thread::scope(|scope| {
        let saves = texts
            .each_ref()
            .map(|text| scope.spawn(|| app.save("tee.yaml", text, Some(TEE))));
        while !saves.iter().all(|save| save.is_finished()) {
            let seen = folder.read("set/tee.yaml");
            assert!(seen == TEE || texts.contains(&seen));
            std::thread::sleep(std::time::Duration::from_millis(1));
        }
        saves.map(|save| save.join().unwrap())
    });
    let saved = Vec::from_iter(
        replies
            .iter()
            .filter_map(|reply| reply["ok"]["saved"].as_str()),
    );
    assert_eq!(saved, [folder.read("set/tee.yaml")]);
}

#[test]
fn a_file_from_notepad_keeps_its_encoding_and_line_ends() {
    let utf16 = |text: &str| Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes));
    let folder = Folder::new().with("set/a.yaml", utf16("\u{FEFF}title: Träger\r\n"));
    let app = App::start(&folder, "edit", "set");
    assert_eq!(app.files()["a.yaml"]["text"], "title: Träger\n");
    app.save(
        "a.yaml",
        "title: Träger\nunits: mm\n",
        Some("title: Träger\n"),
    );
    let bytes = std::fs::read(folder.path("set/a.yaml")).unwrap();
    assert_eq!(bytes, utf16("\u{FEFF}title: Träger\r\nunits: mm\r\n"));
}

#[cfg(unix)]
#[test]
fn a_file_keeps_its_permissions_and_a_read_only_one_its_text() {
    use std::os::unix::fs::PermissionsExt;

    let folder = Folder::new()
        .with("set/private.yaml", TEE)
        .with("set/locked.yaml", TEE);
    for (name, mode) in [("set/private.yaml", 0o600), ("set/locked.yaml", 0o444)] {
        std::fs::set_permissions(folder.path(name), PermissionsExt::from_mode(mode)).unwrap();
    }
    let app = App::start(&folder, "edit", "set");
    assert!(refusal(&app.save("locked.yaml", "new", Some(TEE))).contains("read-only"));
    assert_eq!(
        app.save("private.yaml", "new", Some(TEE))["ok"]["saved"],
        "new"
    );
    let mode = folder
        .path("set/private.yaml")
        .metadata()
        .unwrap()
        .permissions()
        .mode();
    assert_eq!(mode & 0o777, 0o600);
}

#[test]
fn a_path_that_is_not_there_is_made_by_the_first_save() {
    for (path, made) in [
        ("new/tee.yaml", "new/tee.yaml"),
        ("new/week 1", "new/week 1/tee.yaml"),
    ] {
        let folder = Folder::new();
        let app = App::start(&folder, "edit", path);
        assert_eq!(app.files(), json!({}));
        assert!(!folder.path("new").exists());
        app.save("tee.yaml", TEE, None);
        assert_eq!(folder.read(made), TEE);
        assert_eq!(app.files(), json!({ "tee.yaml": { "text": TEE } }));
    }
}

#[test]
fn one_file_comes_with_its_settings_and_not_its_neighbours() {
    let folder = Folder::new()
        .with("set/set.yaml", "units: mm")
        .with("set/ch1/broken.yaml", "sektion: 1")
        .with("set/ch1/other.yaml", TEE);
    let app = App::start(&folder, "edit", "set/ch1/../ch1/broken.yaml");
    assert_eq!(names_of(&app.files()), ["ch1/broken.yaml", "set.yaml"]);
    let page = app
        .send(&format!("GET / HTTP/1.1\r\nHost: {}\r\n\r\n", app.address))
        .1;
    assert!(page.contains(r#""start":"ch1/broken.yaml""#));
    app.save("new.yaml", TEE, None);
    assert_eq!(
        names_of(&app.files()),
        ["ch1/broken.yaml", "new.yaml", "set.yaml"]
    );

    let run = folder.with("notes.txt", "").run(&["edit", "notes.txt"]);
    assert_eq!(run.status, 2);
    assert!(run.err.contains("this is not a problem file"));
}
