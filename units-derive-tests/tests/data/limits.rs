//! Input past a limit is refused at once, in little memory.

use std::io::{self, Read};

use crate::*;

/// Repeats its text without end.
struct Endless(std::iter::Cycle<std::str::Bytes<'static>>);

impl Read for Endless {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        buffer.iter_mut().zip(&mut self.0).for_each(|(slot, byte)| *slot = byte);
        Ok(buffer.len())
    }
}

#[test]
fn endless_input_is_refused() {
    for (start, rest, words) in [
        ("", "a", ["line 1", "limit of 1 MiB"]),
        ("p_id,lohn_m", ",", ["line 1", "limit of 50000 columns"]),
        ("title\np_id;lohn_m", ";some_long_name_of_a_column", ["line 2", "limit of 50000 columns"]),
        ("p_id,lohn_m\n1,2\n2,", "9", ["line 3", "limit of 1 MiB"]),
        ("p_id,lohn_m\n1,\"", "2,3\n", ["line 2", "limit of 1 MiB"]),
        ("p_id,lohn_m\n1,2", ",3", ["line 2", "limit of 50000 columns"]),
    ] {
        let source = Source::csv("in.csv", start.as_bytes().chain(Endless(rest.bytes().cycle())));
        assert_refused(source, "lohn_m", &words);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn endless_input_is_refused_under_a_cap_on_memory() {
    let done = std::process::Command::new("sh")
        .args(["-c", "ulimit -d 100000 && exec \"$0\" --exact limits::endless_input_is_refused"])
        .arg(std::env::current_exe().unwrap())
        .env("RAYON_NUM_THREADS", "2")
        .output()
        .unwrap();
    assert!(String::from_utf8_lossy(&done.stdout).contains("1 passed"), "{done:?}");
}

#[test]
fn the_limits_are_where_they_are_stated() {
    let wide = |columns: usize| {
        let names: String = (2..columns).map(|number| format!(",v{number}")).collect();
        csv(format!("p_id,lohn_m{names}\n1,2{}\n", ",".repeat(columns - 2)))
    };
    assert_eq!(outcome(wide(50_000), "lohn_m"), "p_id,lohn_m\n1,2.0\n");
    assert_refused(wide(50_001), "lohn_m", &["50000 columns"]);

    let long = |bytes| csv(format!("p_id,note,lohn_m\n1,{},2\n", "x".repeat(bytes)));
    assert_eq!(outcome(long(1 << 20), "lohn_m"), "p_id,lohn_m\n1,2.0\n");
    assert_refused(long((1 << 20) + 1), "lohn_m", &["line 2, column `note`", "1 MiB"]);

    let fields = format!(",{}", "x".repeat(1 << 20)).repeat(9);
    let file = format!("p_id,lohn_m,a,b,c,d,e,f,g,h,i\n1,2{fields}\n");
    assert_refused(csv(file), "lohn_m", &["line 2", "8 MiB"]);
}
