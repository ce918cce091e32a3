//! What the core tells a practice page. The page itself is tested in `tests/web/`.

use serde_json::{Value, json};
use walkdir::WalkDir;

use crate::support::{Folder, TEE, in_repository};

/// The reply to one step, for a set of these files.
fn reply(files: &[(&str, &str)], mut request: Value) -> Value {
    request["ask"] = "practice".into();
    for (name, text) in files {
        request["files"][name] = json!({ "text": text });
    }
    serde_json::from_str(&gyrate::answer_page(&request.to_string())).unwrap()
}

#[track_caller]
fn ask(files: &[(&str, &str)], request: Value) -> Value {
    let mut reply = reply(files, request);
    assert!(reply["error"].is_null(), "{reply}");
    reply["ok"].take()
}

/// An object as the pairs that the page sends.
fn pairs(object: &Value) -> Value {
    let entries = object.as_object().into_iter().flatten();
    entries.map(|(key, text)| json!([key, text])).collect()
}

/// Checks what an answer sheet has.
fn check(files: &[(&str, &str)], sheet: &Value) -> Vec<Value> {
    let mut work = Vec::new();
    for (id, answers) in sheet["answers"].as_object().unwrap() {
        let rows = sheet["working"][id].as_array().into_iter().flatten();
        let rows = Vec::from_iter(rows.map(pairs));
        let draw = &sheet["student"];
        work.push(json!({"problem": id, "draw": draw, "answers": pairs(answers), "rows": rows}));
    }
    let checked = ask(files, json!({"step": "check", "work": work}));
    checked.as_array().unwrap().clone()
}

fn without_tags(html: &str) -> String {
    let pieces = html.split('<');
    pieces
        .map(|piece| piece.split_once('>').map_or(piece, |(_, text)| text))
        .collect()
}

/// Each hint's words, for a set of one problem.
fn hints(yaml: &str) -> Vec<String> {
    let request = json!({"step": "hints", "problem": "p", "draw": ""});
    let hints = ask(&[("p.yaml", yaml)], request);
    let hints = hints.as_array().unwrap().iter();
    hints
        .map(|hint| without_tags(hint["text"].as_str().unwrap()))
        .collect()
}

#[test]
fn verdicts_and_scores_are_those_of_grade() {
    let tee = format!("{TEE}find: [ybar, I_xc, k_xc]\nworking_points: 3");
    let notebook = "```gyrate\nid: one\nunits: m\ngiven: {b: {one_of: [1.5]}}\n\
        section: [{shape: rectangle, b: b, h: 2}]\nfind: [A]\n```\n\n\
        ```gyrate\nid: two\nunits: m\nderive: {twice: 2 * one.A}\nfind: [twice]\n```\n";
    let files = [
        ("set.yaml", "credit: {carried: 0.75, no-transfer: 0.25}"),
        ("tee.yaml", tee.as_str()),
        ("cells.md", notebook),
    ];
    let row = |area, y, moment, own, d, transfer| json!({"A": area, "y": y, "yA": moment, "Ibar": own, "d": d, "Ad2": transfer});
    let table = [
        row("8", "1", "8", "2.67", "2.4", "19.2"),
        row("12", "5", "60", "36", "1.6", "30.7"),
    ];
    // Each score is from the credits above. The table has 11 of its 12 cells right, and the answer is carried from it.
    for (answers, working, expected) in [
        (
            json!({"tee": {"ybar": "3.4", "I_xc": "38.67"}}),
            json!({}),
            1.25,
        ),
        (
            json!({"tee": {"ybar": "3.4", "I_xc": "88.6"}}),
            json!({"tee": table}),
            1.75 + 2.75,
        ),
        // The first comma shows what the second is for.
        (
            json!({"tee": {"ybar": "3,4", "k_xc": "2,403"}}),
            json!({}),
            2.0,
        ),
        (json!({"tee": {"k_xc": "2,403"}}), json!({}), 0.0),
        (
            json!({"tee": {"ybar": "3,4", "I_xc": "115.5", "k_xc": "2,403"}}),
            json!({}),
            3.0,
        ),
        (
            json!({"one": {"A": "3.7"}, "two": {"twice": "7.4"}}),
            json!({}),
            0.75,
        ),
    ] {
        let sheet = json!({"student": "s1", "answers": answers, "working": working});
        let mut folder = Folder::new().with("in/s1.json", sheet.to_string());
        for (name, text) in files {
            folder = folder.with(&format!("set/{name}"), text);
        }
        let graded = folder.run(&["grade", "set", "in", "-o", "out", "--format", "json"]);
        let student = &graded.json()["students"][0];
        let mut score = 0.0;
        for problem in check(&files, &sheet) {
            score += problem["score"].as_f64().unwrap();
            for answer in problem["answers"].as_array().unwrap() {
                let mut results = student["results"].as_array().unwrap().iter();
                let result = results.find(|result| result["name"] == answer["name"]);
                assert_eq!(
                    answer["verdict"]["code"],
                    result.unwrap()["verdict"],
                    "{sheet}"
                );
            }
        }
        assert_eq!(
            (score, student["score"].as_f64()),
            (expected, Some(expected)),
            "{sheet}"
        );
    }
}

#[test]
fn what_the_author_turns_off_is_refused_and_no_verdict_gives_it_away() {
    let tee = format!("{TEE}find: [ybar, I_xc]\nnotes: The secret.");
    let step = |step| json!({"step": step, "problem": "tee", "draw": "", "heading_level": 3});
    let solution = ask(&[("tee.yaml", &tee)], step("solution")).to_string();
    assert!(solution.contains("115.5") && solution.contains("The secret."));

    let off = "practice: {solutions: false, hints: no}";
    let files = [("set.yaml", off), ("tee.yaml", &tee)];
    for refused in ["solution", "hints"] {
        assert!(reply(&files, step(refused))["error"].is_object());
    }
    let mut shown = ask(&files, json!({"step": "open", "draw": ""})).to_string();
    assert!(shown.contains(r#""hasSolution":false"#));
    for [ybar, inertia] in [["4", "38.67"], ["86.36 m", "1"], ["ybar", "2 I_xc"]] {
        let answers = json!({"tee": {"ybar": ybar, "I_xc": inertia}});
        let working = json!({"tee": [{"A": "8", "y": "2"}, {"A": "12", "y": "5"}]});
        let sheet = json!({"student": "", "answers": answers, "working": working});
        shown += &check(&files, &sheet)[0].to_string();
    }
    let words = without_tags(&shown);
    assert!(words.contains("no-transfer") || words.contains("mismatch"));
    for secret in ["3.4", "115.", "secret", "%"] {
        assert!(!words.contains(secret), "{secret} in {words}");
    }
}

#[test]
fn an_answer_is_said_back_without_a_verdict() {
    let tee = format!("{TEE}find: [ybar]");
    for (text, others, expected) in [
        ("3.4", "", "3.4 in"),
        ("2 + 3/2", "", "2+32 = 3.5 in"),
        ("2,403", "", "2403 in"),
        ("2,403", "3,4", "2.403 in"),
    ] {
        let request = json!({"step": "read", "problem": "tee", "draw": "", "question": "ybar",
            "text": text, "every_answer": [text, others]});
        let read = ask(&[("tee.yaml", &tee)], request);
        let reading = without_tags(read["reading"].as_str().unwrap());
        assert_eq!(reading.replace('\u{a0}', " "), expected);
    }
}

#[test]
fn hints_go_in_the_order_of_a_solution_by_hand() {
    let hints = hints(&format!("{TEE}find: [k_xc]"));
    let place = |words| {
        hints
            .iter()
            .position(|hint| hint.contains(words))
            .expect(words)
    };
    let places = [
        "Cut the figure",
        "2 rectangles",
        "weighted average",
        "A rectangle has",
        "Move each piece",
        "Use k",
    ];
    assert!(places.map(place).is_sorted(), "{hints:#?}");
}

#[test]
fn no_hint_gives_a_formula_that_is_itself_the_answer() {
    let rectangle =
        "symbols: {b: 2, h: 3}\nsection: [{shape: rectangle, b: b, h: h}]\nfind: [I_xc]";
    assert!(!hints(rectangle).concat().contains("12"));
    let formula = "symbols: {w: 2, L: 3}\nderive: {M: w L^2 / 8}\nfind: [M]";
    assert!(!hints(formula).concat().contains('8'));
}

#[test]
fn every_question_of_every_kind_has_a_hint_without_its_value() {
    let mut values_sought = 0;
    for entry in WalkDir::new(in_repository("problems")).min_depth(2) {
        let path = entry.unwrap().into_path();
        let yaml = std::fs::read_to_string(&path).unwrap();
        let name = path.file_name().unwrap().to_str().unwrap();
        for problem in gyrate::Set::from_yaml(name, &yaml).problems() {
            let request = json!({"step": "hints", "problem": problem.id(), "draw": ""});
            let hints = ask(&[(name, &yaml)], request);
            let hints = hints.as_array().unwrap();
            let html = String::from_iter(hints.iter().map(|hint| hint["text"].as_str().unwrap()));
            assert!(
                !html.contains("class=\"latex\"") && !html.contains('{'),
                "{html}"
            );
            for result in problem.solve().unwrap().check().results {
                let is_for_it = |hint: &Value| {
                    hint["questions"]
                        .as_array()
                        .unwrap()
                        .contains(&json!(result.name))
                };
                assert!(hints.iter().any(is_for_it), "{name}: {}", result.name);
                // A short number may be a formula's own, as the 12 of bh³/12 is.
                let value = json!(result.value.unwrap_or_default()).to_string();
                if let Some(digits) = value.trim_start_matches('-').get(..5) {
                    assert!(!without_tags(&html).contains(digits), "{name}: {digits}");
                    values_sought += 1;
                }
            }
        }
    }
    assert!(values_sought > 100, "{values_sought}");
}
