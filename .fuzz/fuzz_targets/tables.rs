//! Any text as a student's pasted table, which is then marked cell by cell.
#![no_main]

const FIGURES: [&str; 3] = [
    "section: [{shape: rectangle, b: 4, h: 2, bottom: [0, 0]}, {shape: rectangle, b: 2, h: 6, bottom: [0, 2]}]\nfind: [ybar, I_xc]",
    "wire: [{shape: line, from: [0, 0], to: [4, 0]}, {shape: line, from: [4, 0], to: [4, 3]}]\nfind: [xbar, ybar]",
    "body: [{shape: sphere, r: 1, mass: 2 kg}, {shape: sphere, r: 2, mass: 3 kg, at: [5, 0, 0]}]\nfind: [xbar, I_z]",
];

libfuzzer_sys::fuzz_target!(|input: (u8, &str)| {
    let figure = FIGURES[usize::from(input.0) % FIGURES.len()];
    let table = serde_json::Value::from(input.1);
    let yaml = format!("units: in\n{figure}\nworking: {table}");
    for problem in gyrate::Set::from_yaml("fuzz.yaml", &yaml).problems() {
        let _ = problem.solve().map(gyrate::Solution::check);
    }
});
