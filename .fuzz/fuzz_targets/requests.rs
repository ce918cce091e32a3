//! Any text as a request from the workbench or a practice page. The reply must be JSON.
#![no_main]

libfuzzer_sys::fuzz_target!(|request: &str| {
    let reply = gyrate::answer_page(request);
    assert!(reply.starts_with(r#"{"ok":"#) || reply.starts_with(r#"{"error":"#));
});
