//! Edits keep a file's layout. The cases are spelled out by hand, and then properties are held over every example.

use super::Document;
use crate::engine::workbench::tests::{examples, path};
use crate::engine::workbench::value::{Step, Value};

fn changed(text: &str, change: impl FnOnce(&mut Document) -> super::Changed) -> String {
    let mut document = Document::new(text.into()).unwrap();
    change(&mut document).unwrap_or_else(|why| panic!("{why:?} in\n{text}"));
    document.text().into()
}

#[test]
fn a_value_is_set_where_it_stands() {
    #[rustfmt::skip]
    let cases = [
        ("b:   4   # wide\n", "b", "4.50", "b:   4.50   # wide\n"),
        ("p: {b: 4,  h: 2}\n", "p/b", "1-1/8\"", "p: {b: 1-1/8\",  h: 2}\n"),
        ("p: {b: 4}\n", "p/b", "max(a, 2)", "p: {b: 'max(a, 2)'}\n"),
        ("b: 4\n", "b", "max(a, 2)", "b: max(a, 2)\n"),
        ("t: \"old\"\n", "t", "new", "t: \"new\"\n"),
        ("t: \"old\"\n", "t", "$\\bar y$", "t: '$\\bar y$'\n"),
        ("t: 'old'\n", "t", "Ann's", "t: 'Ann''s'\n"),
        ("t: old\n", "t", "Part: one #2", "t: 'Part: one #2'\n"),
        ("t: old\n", "t", "{{ h }} tall", "t: '{{ h }} tall'\n"),
        ("t: old\n", "t", "null", "t: 'null'\n"),
        ("t: old\n", "t", "-", "t: '-'\n"),
        ("t: old\nu: 1\n", "t", "one\n\ntwo", "t: |-\n  one\n\n  two\nu: 1\n"),
        ("t: >- # why\n    old\nu: 1\n", "t", "new", "t: >- # why\n    new\nu: 1\n"),
        ("t: old # why\n", "t", "one\ntwo", "t: \"one\\ntwo\" # why\n"),
        ("b: 4 # wide\n", "b", "", "b: # wide\n"),
        ("b: # wide\n", "b", "4", "b: 4 # wide\n"),
        ("p: {b: 4, h: 2}\n", "p/b", "", "p: {b: , h: 2}\n"),
        ("p: {b: , h: 2}\n", "p/b", "4", "p: {b: 4, h: 2}\n"),
        ("p: {b, h}\n", "p/b", "4", "p: {b: 4, h}\n"),
        ("p: [1, 2]\n", "p/0", "", "p: ['', 2]\n"),
        ("p: ['', 2]\n", "p/0", "1", "p: [1, 2]\n"),
        ("", "units", "in", "units: in\n"),
        ("# mine", "units", "in", "# mine\nunits: in\n"),
        ("# mine\nunits: in\n\nfind: [A]", "title", "T", "# mine\ntitle: T\nunits: in\n\nfind: [A]"),
        ("title: T # t\n\nfind: [A]\n", "given/a", "1", "title: T # t\ngiven:\n  a: 1\n\nfind: [A]\n"),
        ("s:\n- shape: tee\n  b: 4\n", "s/0/name", "T", "s:\n- name: T\n  shape: tee\n  b: 4\n"),
    ];
    for (before, place, typed, after) in cases {
        assert_eq!(
            changed(before, |it| it.set(&path(place), Value::text(typed))),
            after
        );
    }
}

#[test]
fn a_new_item_is_laid_out_like_its_neighbour() {
    let item = Value::parse("{shape: circle, at: [1, 2]}");
    for (before, after) in [
        (
            "s:\n  - {r: 1} # one\n\nx: 1\n",
            "s:\n  - {r: 1} # one\n  - {shape: circle, at: [1, 2]}\n\nx: 1\n",
        ),
        (
            "s:\n- r: 1\n",
            "s:\n- r: 1\n- shape: circle\n  at: [1, 2]\n",
        ),
        (
            "s: [{r: 1}]\n",
            "s: [{r: 1}, {shape: circle, at: [1, 2]}]\n",
        ),
        ("s:\n", "s:\n  - {shape: circle, at: [1, 2]}\n"),
    ] {
        assert_eq!(
            changed(before, |it| it.insert(&path("s"), 1, item.clone())),
            after
        );
    }
}

#[test]
fn a_member_is_removed_without_the_comments_around_it() {
    for (before, place, after) in [
        (
            "# top\na: 1 # own\n# next\nb: 2\n",
            "a",
            "# top\n# next\nb: 2\n",
        ),
        ("s:\n  - a: 1\n    b: 2\n", "s/0/a", "s:\n  - b: 2\n"),
        (
            "s:\n  - a: 1\n    # b\n    b: 2\n",
            "s/0/a",
            "s:\n  - \n    # b\n    b: 2\n",
        ),
        ("s: {a: 1, b: 2, c: 3}\n", "s/b", "s: {a: 1, c: 3}\n"),
        ("s: {a: , b: 2}\n", "s/b", "s: {a: }\n"),
        ("s: [a, # first\n  b]\n", "s/1", "s: [a, # first\n  ]\n"),
        ("s: # list\n  - a\nt: 1\n", "s/0", "s: # list\nt: 1\n"),
    ] {
        assert_eq!(changed(before, |it| it.remove(&path(place))), after);
    }
}

#[test]
fn a_moved_item_takes_its_comments_along() {
    let before = "s:\n  # about a\n  - a # beside a\n\n  - b: 1\n    c: 2\n# end\n";
    let after = "s:\n  - b: 1\n    c: 2\n\n  # about a\n  - a # beside a\n# end\n";
    assert_eq!(changed(before, |it| it.swap(&path("s"), 0)), after);
}

/// Each example as it is, and as serde_yaml lays it out, with a comment beside or above many of its lines.
fn commented_examples() -> Vec<String> {
    let mut texts = Vec::new();
    for (_, text) in examples() {
        let spread = serde_yaml::to_string(&oracle(&text)).unwrap();
        for text in [text, spread] {
            let mut commented = String::new();
            for (number, line) in text.lines().enumerate() {
                if !line.starts_with(' ') && number % 2 == 1 {
                    commented += &format!("\n# above {number}\n");
                }
                commented += line;
                if line.ends_with(['}', ']', ':']) && !line.ends_with("}}") {
                    commented += &format!("  # beside {number}");
                }
                commented.push('\n');
            }
            texts.push(commented);
        }
    }
    texts
}

/// What another reader of YAML makes of a text.
fn oracle(text: &str) -> serde_yaml::Value {
    serde_yaml::from_str(text).unwrap()
}

fn oracle_at<'a>(value: &'a mut serde_yaml::Value, path: &[Step]) -> &'a mut serde_yaml::Value {
    path.iter().fold(value, |value, step| match step {
        Step::Index(index) => &mut value[*index],
        Step::Key(key) => &mut value[key.as_str()],
    })
}

/// The stretch of `before` that is not also at the start or the end of `after`.
fn replaced<'a>(before: &'a str, after: &str) -> &'a [u8] {
    let (before, after) = (before.as_bytes(), after.as_bytes());
    let start = before.iter().zip(after).take_while(|(a, b)| a == b).count();
    let ends = before[start..]
        .iter()
        .rev()
        .zip(after[start..].iter().rev());
    &before[start..before.len() - ends.take_while(|(a, b)| a == b).count()]
}

/// Runs `check` on every value of every example.
fn for_every_value(check: impl Fn(&str, &Document, &[Step], &Value)) {
    let mut count = 0;
    for text in commented_examples() {
        let document = Document::new(text.clone()).unwrap();
        for (path, value) in document.at(&[]).descendants(&[]) {
            check(&text, &document, &path, value);
            count += 1;
        }
    }
    assert!(count > 3000, "only {count} values");
}

#[test]
fn typing_changes_one_value_of_an_example_and_no_other_byte() {
    const AWKWARD: &str = "a: [b, 'c'] #\\d";
    for_every_value(|text, document, path, value| {
        if value.as_text().is_none() {
            return;
        }
        let after = changed(text, |it| it.set(path, Value::text(AWKWARD)));
        let (mut wanted, mut found) = (oracle(text), oracle(&after));
        let typed = std::mem::take(oracle_at(&mut found, path));
        *oracle_at(&mut wanted, path) = serde_yaml::Value::Null;
        assert_eq!(
            (typed.as_str().map(str::trim_end), found),
            (Some(AWKWARD), wanted)
        );
        let span = document.written_at(path).unwrap().span;
        assert!(
            after.starts_with(&text[..span.start]) && after.ends_with(&text[span.end..]),
            "{after}"
        );
    });
}

#[test]
fn removing_takes_one_member_of_an_example_and_leaves_the_other_lines() {
    for_every_value(|text, document, path, _| {
        let after = changed(text, |it| it.remove(path));
        let (step, parent) = path.split_last().unwrap();
        let (mut wanted, mut found) = (oracle(text), oracle(&after));
        match (oracle_at(&mut wanted, parent), step) {
            (serde_yaml::Value::Sequence(items), Step::Index(index)) => drop(items.remove(*index)),
            (serde_yaml::Value::Mapping(entries), Step::Key(key)) => drop(entries.remove(key)),
            other => panic!("{other:?}"),
        }
        if document.written_at(parent).unwrap().members().len() == 1 {
            *oracle_at(&mut wanted, parent) = serde_yaml::Value::Null;
            *oracle_at(&mut found, parent) = serde_yaml::Value::Null;
        }
        assert_eq!(found, wanted);
        let span = document.member(path).unwrap().span();
        let above = text[..span.start].rfind('\n').unwrap_or(0);
        assert!(after.starts_with(&text[..above]), "{after}");
        assert_eq!(
            after.matches("# above").count(),
            text.matches("# above").count() - text[span.start..span.end].matches("# above").count()
        );
        let own_lines = text[span.start..span.end].lines().count();
        assert!(
            after.lines().count() + own_lines >= text.lines().count(),
            "{after}"
        );
    });
}

#[test]
fn adding_to_an_example_only_adds_and_can_be_taken_back() {
    for_every_value(|text, _, path, value| {
        let new = Value::parse("{k: [1, 2]}");
        let step = match value {
            Value::Text(_) => return,
            Value::List(items) => Step::Index(items.len()),
            Value::Map(_) => "added".into(),
        };
        let own = [path, &[step]].concat();
        let after = changed(text, |it| it.set(&own, new));
        assert_eq!(*oracle_at(&mut oracle(&after), &own), oracle("{k: [1, 2]}"));
        assert!(replaced(text, &after).is_empty(), "{after}");
        assert_eq!(changed(&after, |it| it.remove(&own)), text);
    });
}

#[test]
fn moving_in_an_example_keeps_every_character_and_can_be_taken_back() {
    let characters = |text: &str| {
        let mut all = Vec::from_iter(text.chars());
        all.sort_unstable();
        all
    };
    for_every_value(|text, _, path, value| {
        for index in 1..value.items().len() {
            let after = changed(text, |it| it.swap(path, index - 1));
            let mut wanted = oracle(text);
            oracle_at(&mut wanted, path)
                .as_sequence_mut()
                .unwrap()
                .swap(index - 1, index);
            assert_eq!(oracle(&after), wanted);
            assert_eq!(characters(&after), characters(text));
            assert_eq!(changed(&after, |it| it.swap(path, index - 1)), text);
        }
    });
}
