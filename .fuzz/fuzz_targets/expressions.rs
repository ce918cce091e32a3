//! Any text as an answer, a formula, a curve and a condition.
#![no_main]

const PLACES: [&str; 4] = [
    "units: in\ngiven: {m: 2 kg, b: 3, t: 20 deg}\nsection: [{shape: circle, r: 1}]\nanswers: {I_x: TEXT, theta_p: TEXT}",
    "symbols: {a: 2, b: 3, t: 20 deg}\nderive: {v: TEXT}",
    "given: {a: 2}\nsection: [{shape: region, x: [1, 2], upper: TEXT}]\nfind: [A]",
    "given: {a: 2, b: 3}\nrequire: [TEXT]\nderive: {v: a}",
];

libfuzzer_sys::fuzz_target!(|input: (u8, &str)| {
    let place = PLACES[usize::from(input.0) % PLACES.len()];
    let yaml = place.replace("TEXT", &serde_json::Value::from(input.1).to_string());
    for problem in gyrate::Set::from_yaml("fuzz.yaml", &yaml).problems() {
        let _ = problem.solve().map(gyrate::Solution::check);
    }
});
