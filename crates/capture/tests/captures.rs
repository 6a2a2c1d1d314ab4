//! Every family of export, written here from one set of levels, must show the same screen.
//! `samples/` is those levels as sigrok-cli 0.7 exports them.

use dotglass_capture::{Capture, Reader, Role, Wiring};
use dotglass_emulator::{Config, Lcd};
use proptest::{prelude::*, test_runner::RngSeed};

fn read(bytes: &[u8]) -> Result<Capture, String> {
    Reader::new(bytes)?.finish()
}

fn screen(capture: &Capture, wiring: &Wiring) -> String {
    let mut lcd = Lcd::new(wiring.config(capture, Config::default())).unwrap();
    wiring.events(capture).unwrap().for_each(|event| lcd.apply(event));
    assert_eq!(lcd.findings(), []);
    lcd.state().text()[0].trim_end().into()
}

fn shown(text: &str) -> String {
    let capture = read(text.as_bytes()).unwrap_or_else(|why| panic!("{why}\n{text}"));
    screen(&capture, &Wiring::guess(&capture))
}

/// Microseconds, RS, E and a nibble: "Hi" on four lines.
fn levels() -> impl Iterator<Item = [u32; 4]> {
    let pulse = |(start, nibble): (u32, u32)| {
        [(0, 0), (10, 1), (20, 0)].map(|(us, e)| [80 * start + us, 1, e, nibble])
    };
    (0_u32..).zip([4, 8, 6, 9]).flat_map(pulse)
}

fn table(head: &str, time: impl Fn(u32) -> String, between: &str) -> String {
    let row = |[us, rs, e, nibble]: [u32; 4]| {
        let pins = [rs, e].into_iter().chain((0..4).map(|at| nibble >> at & 1));
        pins.fold(time(us), |row, level| format!("{row}{between}{level}")) + "\n"
    };
    format!("{}\n{}", head.replace(',', between), String::from_iter(levels().map(row)))
}

fn seconds(us: u32) -> String {
    format!("{:.9}", f64::from(us) / 1e6 - 0.0001)
}

#[test]
fn sigroks_exports_are_read() {
    for text in [
        include_str!("samples/sigrok.csv"),
        include_str!("samples/sigrok-timed.csv"),
        include_str!("samples/sigrok.vcd"),
    ] {
        assert_eq!(shown(text), "Hi");
    }
}

#[test]
fn tables_are_read_however_they_are_dressed() {
    let saleae = table("Time [s],RS,EN,D4,D5,D6,D7", seconds, ",");
    for text in [
        table("Time[s],LCD_RS,Enable,DB4,DB5,DB6,DB7", seconds, ", "),
        table("time (us),rs,e,d4,d5,d6,d7", |us| us.to_string(), "\t"),
        table("Time [s],RS,E,D4,D5,D6,D7", |us| seconds(us).replace('.', ","), ";"),
        format!("My capture\n{saleae}"),
        format!("Time: noon, Monday\n{saleae}"),
        format!("{saleae}\n# the end"),
        saleae.trim_end().replace('\n', ",note\n") + ",note",
        String::from_iter(
            saleae
                .lines()
                .filter_map(|line| line.split_once(','))
                .map(|(time, rest)| format!("{rest},{time}\n")),
        ),
        format!("\u{FEFF}{}", saleae.replace('\n', "\r\n")),
        levels().fold("t_ns,rs,rw,e,data\n".into(), |all, [us, rs, e, nibble]| {
            format!("{all}{us}000,{rs},0,{e},{nibble:X}0\n")
        }),
    ] {
        assert_eq!(shown(&text), "Hi", "{text}");
    }
    let utf16 =
        Vec::from_iter(format!("\u{FEFF}{saleae}").encode_utf16().flat_map(u16::to_le_bytes));
    assert_eq!(read(&utf16), read(saleae.as_bytes()));
}

#[test]
fn a_row_of_units_gives_the_times_theirs() {
    let with = |head| read(table(head, |us| us.to_string(), ",").as_bytes()).unwrap();
    assert_eq!(with("Time,RS,E,D4,D5,D6,D7\nus,,,,,,"), with("Time [us],RS,E,D4,D5,D6,D7"));
}

#[test]
fn a_dump_may_have_a_bus() {
    let head = "$timescale 1us $end $var wire 1 r rs $end $var wire 1 e e $end $var wire 4 d data $end $enddefinitions $end\n";
    let row = |[us, rs, e, nibble]: [u32; 4]| format!("#{us} {rs}r {e}e b{nibble:b} d\n");
    assert_eq!(shown(&format!("{head}{}", String::from_iter(levels().map(row)))), "Hi");
}

#[test]
fn a_backpack_is_read_from_its_bytes_or_its_two_wires() {
    let ports = Vec::from_iter(levels().map(|[_, rs, e, nibble]| nibble << 4 | 8 | e << 2 | rs));
    let rows = (1..).zip(&ports).map(|(at, port)| format!("{at}000000,{port:02X}\n"));
    assert_eq!(shown(&format!("t_ns,port\n{}", String::from_iter(rows))), "Hi");

    let bit = |level| [(0, level), (1, level), (0, level)];
    let byte = move |value: u32| (0..9).rev().flat_map(move |at| bit(value << 1 >> at & 1));
    let transaction = |&port| {
        [(1, 1), (1, 0)].into_iter().chain(byte(0x27 << 1)).chain(byte(port)).chain([
            (0, 0),
            (1, 0),
            (1, 1),
        ])
    };
    let rows = (0..)
        .zip(ports.iter().flat_map(transaction))
        .map(|(at, (scl, sda))| format!("{},{scl},{sda}\n", seconds(4 * at)));
    assert_eq!(shown(&format!("Time [s],SCL,SDA\n{}", String::from_iter(rows))), "Hi");
}

#[test]
fn channels_with_no_telling_names_are_matched_by_hand() {
    let capture = read(table("Time [s],a,b,c,d,f,g", seconds, ",").as_bytes()).unwrap();
    let mut wiring = Wiring::guess(&capture);
    assert!(wiring.events(&capture).is_err());
    for (channel, name) in ["RS", "E", "DB4", "DB5", "DB6", "DB7"].into_iter().enumerate() {
        wiring.connect(<Role as dotglass_emulator::Named>::parse(name).unwrap(), Some(channel));
    }
    wiring.guess_start(&capture);
    assert_eq!(screen(&capture, &wiring), "Hi");
}

#[test]
fn what_cannot_be_read_says_why() {
    for (text, words) in [
        ("PK\x03\x04", "saved session"),
        ("Time [s],RS,E\n0,0,0\n1,0,maybe", "ine 3"),
        ("Time [s],RS,E\n#VALUE!,0,0\n1,0,1", "line 2 “#VALUE!” is not a time"),
        (&format!("Time [s]{}\n0{}", ",x".repeat(9999), ",a".repeat(9999)), "256 columns"),
        ("Time [s],RS,E\nn/a,0,0\n1,0,1", "line 2 “n/a” is not a time"),
        ("Time [s],RS,E\nNaN,0,0\n1,0,1", "line 2 “NaN” is not a time"),
        ("Time [s],RS,E\n1,0,0\n0,0,1", "backwards"),
        (&format!("Time [s]{}\n0{}", ",x".repeat(65), ",0".repeat(65)), "64 channels"),
    ] {
        assert!(
            read(text.as_bytes()).is_err_and(|why| why.contains(words)),
            "{text}: {:?}",
            read(text.as_bytes())
        );
    }
    assert!(read(b"").is_err());
    assert!(Reader::check_size(dotglass_capture::MAX_BYTES + 1).is_err());
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_damaged_file_is_refused_or_stays_in_order(is_dump: bool, at in 0..400_usize, junk in "[-#$b01x9e,;. \n]{0,6}") {
        let mut text = String::from(if is_dump { include_str!("samples/sigrok.vcd") } else { include_str!("samples/sigrok-timed.csv") });
        let at = at % text.len();
        text.replace_range(at..=at, &junk);
        match read(text.as_bytes()) {
            Ok(capture) => prop_assert!(capture.changes.is_sorted_by_key(|it| it.time)),
            Err(why) => prop_assert!(why.ends_with('.'), "{why}"),
        }
    }
}
