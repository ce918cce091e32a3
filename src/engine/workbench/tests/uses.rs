//! A named value is renamed where it is used, and nowhere else.

use serde_json::json;

use super::{Page, examples};
use crate::engine::workbench::renaming::DECLARING;
use crate::engine::workbench::text::Document;

fn rename(page: &mut Page, holder: &str, old: &str, new: &str) {
    page.send(&json!({ "do": "rename", "path": [holder, old] }), new);
}

#[test]
fn a_given_is_told_from_words_keys_and_units() {
    let text = |b: &str, run: &str, m: &str| {
        format!(
            "\
statement: Plan b is {{{{ {b} }}}} wide.
units: m
given: {{{b}: 4, h: 2{b}, {m}: 3 kg}}
section:
  - {{name: b, shape: rectangle, b: {b}, h: h}}
  - {{shape: circle, r: 2 m, bottom: b.top}}
figure: {{hide: [b.b]}}
derive: {{own: {run}^3/12, heft: {m} * 2 kg/m}}
"
        )
    };
    let mut page = Page::open(&text("b", "bh", "m"));
    rename(&mut page, "given", "b", "wide");
    rename(&mut page, "given", "m", "lump");
    let renamed = text("wide", "wide h", "lump");
    assert_eq!(page.text, renamed);
    for unfit in ["own", "2", "a+b"] {
        rename(&mut page, "given", "wide", unfit);
        assert!(page.reply["refusal"].is_string());
        assert_eq!(page.text, renamed);
    }
}

#[test]
fn gravity_keeps_its_name() {
    let text = "units: m\ngiven: {g: 1.62 m/s^2}\nbody: [{shape: sphere, r: 1, weight: 10 N}]\n";
    let mut page = Page::open(text);
    rename(&mut page, "given", "g", "moon");
    assert!(page.reply["refusal"].as_str().unwrap().contains("gravity"));
    assert_eq!(page.text, text);
}

#[test]
fn renaming_the_values_of_an_example_changes_no_result() {
    let values = |page: &Page| Vec::from_iter(page.results().into_iter().map(|(_, value)| value));
    let mut renamed = 0;
    for (name, text) in examples() {
        let document = Document::new(text.clone()).unwrap();
        for holder in DECLARING {
            let mut entries = document.at(&[]).field(holder).entries().iter();
            let Some((old, _)) = entries.find(|(name, _)| name != "g") else {
                continue;
            };
            let mut page = Page::named(&name, &text);
            let before = values(&page);
            rename(&mut page, holder, old, "other");
            assert!(page.text.contains("other:"), "{name}");
            let after = values(&page);
            assert_eq!(after.len(), before.len(), "{}", page.text);
            for (new, old) in after.iter().zip(before) {
                assert!((new - old).abs() <= 1e-9 * old.abs(), "{}", page.text);
            }
            renamed += 1;
        }
    }
    assert!(renamed > 15, "only {renamed}");
}
