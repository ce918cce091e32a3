//! Whether the output that a page shows is what the program printed. A page may leave things out, but changes nothing.

use serde_json::Value;

/// The lines must be whole and follow one another, except that a line of `…` stands for any number.
pub fn is_excerpt(shown: &str, printed: &str) -> bool {
    let shown: Vec<&str> = shown.lines().map(str::trim_end).collect();
    let printed: Vec<&str> = printed.lines().map(str::trim_end).collect();
    let mut rest = &printed[..];
    for run in shown.split(|line| line.trim() == "…") {
        if run.is_empty() {
            continue;
        }
        let Some(start) = rest.windows(run.len()).position(|lines| lines == run) else {
            return false;
        };
        rest = &rest[start + run.len()..];
    }
    true
}

/// Fields and items may be left out, a number may be rounded to six digits, and a text may be cut short by `…`.
pub fn is_json_excerpt(shown: &Value, printed: &Value) -> bool {
    match (shown, printed) {
        (Value::Object(shown), Value::Object(printed)) => shown.iter().all(|(name, value)| {
            printed
                .get(name)
                .is_some_and(|whole| is_json_excerpt(value, whole))
        }),
        (Value::Array(shown), Value::Array(printed)) if !shown.is_empty() => shown
            .iter()
            .all(|item| printed.iter().any(|whole| is_json_excerpt(item, whole))),
        (Value::Number(shown), Value::Number(printed)) => {
            let (shown, printed) = (shown.as_f64().unwrap(), printed.as_f64().unwrap());
            (shown - printed).abs() <= 5e-6 * printed.abs()
        }
        (Value::String(shown), Value::String(printed)) => match shown.strip_suffix('…') {
            Some(start) => printed.starts_with(start),
            None => shown == printed,
        },
        _ => shown == printed,
    }
}
