//! Damaged text gives results or an error with a place, never a panic.

use crate::*;

const PIECES: [&[u8]; 24] = [
    b",",
    b";",
    b"\t",
    b"\"",
    b"\"\"",
    b"\n",
    b"\r",
    b" ",
    b".",
    b"-",
    b"e",
    b"[",
    b"]",
    b"(",
    b"\0",
    b"\xff",
    b"\xc3",
    b"\xff\xfe",
    b"# ",
    b"p_id",
    b" [DM/month]",
    b"99999999999999999999",
    b"0",
    b"",
];

#[test]
fn damaged_text_causes_no_panic() {
    let mut random = fastrand::Rng::with_seed(6);
    let tagged = text(&compute(csv(CLEAN), COLUMNS).unwrap().units(true));
    let samples = [CLEAN.to_owned(), CLEAN.replace(',', ";").replace('.', ","), tagged];
    let (mut read, mut refused) = (0, 0);
    for round in 0..1500 {
        let mut bytes = samples[round % 3].clone().into_bytes();
        for _ in 0..random.usize(1..4) {
            let start = random.usize(..=bytes.len());
            let end = bytes.len().min(start + [0, 0, 1, 2, 500][random.usize(..5)]);
            bytes.splice(start..end, PIECES[random.usize(..PIECES.len())].iter().copied());
        }
        match compute(csv(bytes.clone()), "lohn_m,status,ist_mieter") {
            Ok(_) => read += 1,
            Err(error) => {
                assert_eq!(error.file(), Some("in.csv"), "{error}: {}", bytes.escape_ascii());
                assert!(!error.to_string().contains(['\0', '\r']), "{error:?}");
                refused += 1;
            }
        }
    }
    assert!(read > 100 && refused > 100, "{read} read, {refused} refused");
}
