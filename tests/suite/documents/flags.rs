//! What is not right in the JSON of `check` or `grade`, as a line for each thing.

use serde_json::Value;

pub fn items(list: &Value) -> &[Value] {
    list.as_array().unwrap()
}

pub fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

/// The verdict and the likeliest slip, such as `mismatch no-transfer`. None for a match, or where nothing is stated.
pub fn flag(mark: &Value) -> Option<String> {
    let verdict = mark["verdict"].as_str()?;
    if verdict == "match" {
        return None;
    }
    Some(match mark["diagnosis"][0]["code"].as_str() {
        Some(slip) => format!("{verdict} {slip}"),
        None => verdict.to_string(),
    })
}

/// Those of a problem's answers, of its table and of its warnings.
pub fn flags_of(problem: &Value) -> Vec<String> {
    let mut flags = Vec::new();
    for result in items(&problem["results"]) {
        if let Some(flag) = flag(result) {
            flags.push(format!("{} {flag}", text(&result["name"])));
        }
    }
    for cell in items(&problem["working"]) {
        if let Some(flag) = flag(cell) {
            let (row, column) = (&cell["row"], text(&cell["column"]));
            flags.push(format!("row {row} {column} {flag}"));
        }
    }
    for note in items(&problem["working_notes"]) {
        if note["code"] != "reading" {
            flags.push(format!("table {}", text(&note["code"])));
        }
    }
    for warning in items(&problem["warnings"]) {
        flags.push(format!("warning {}", text(&warning["code"])));
    }
    flags
}
