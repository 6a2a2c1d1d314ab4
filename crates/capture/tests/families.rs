//! Captures as tools write them, and wiring that only the traffic shows.
//! `cases/expected.json` says which tool wrote each of `cases/`.

use dotglass_capture::{Capture, MAX_BYTES, Reader, Role, Wiring};
use dotglass_emulator::{Bus, Config, Lcd, Named, Severity, Start};
use serde_json::Value;
use std::io::{Cursor, Write};
use std::{fs, path::Path};

fn read(bytes: impl AsRef<[u8]>) -> Result<Capture, String> {
    Reader::new(bytes.as_ref())?.finish()
}

fn case(name: &str) -> Vec<u8> {
    fs::read(Path::new("tests/cases").join(name)).unwrap()
}

fn text(name: &str) -> String {
    String::from_utf8(case(name)).unwrap()
}

#[derive(Debug, PartialEq)]
struct Shown {
    screen: Vec<String>,
    /// The codes of errors and warnings.
    faults: Vec<&'static str>,
}

fn replay(capture: &Capture, wiring: &Wiring, config: Config) -> Lcd {
    let config = wiring.config(capture, config);
    let mut lcd = Lcd::new(config).unwrap();
    wiring.events_for(capture, config).unwrap().for_each(|event| lcd.apply(event));
    lcd
}

fn show_with(capture: &Capture, wiring: &Wiring) -> Shown {
    let lcd = replay(capture, wiring, Config::default());
    let faults = lcd.findings().into_iter().filter(|it| it.severity() != Severity::Note);
    Shown {
        screen: lcd.state().text().iter().map(|row| row.trim_end().into()).collect(),
        faults: faults.map(|it| it.code()).collect(),
    }
}

fn show(capture: &Capture) -> Shown {
    show_with(capture, &Wiring::guess(capture))
}

fn notes(capture: &Capture) -> String {
    let wiring = Wiring::guess(capture);
    wiring.notes(capture, wiring.config(capture, Config::default())).join(" ")
}

fn expectations() -> Vec<(String, Shown)> {
    let all: serde_json::Map<String, Value> =
        serde_json::from_slice(&case("expected.json")).unwrap();
    let shown = |case: &Value| Shown {
        screen: serde_json::from_value(case["screen"].clone()).unwrap(),
        faults: if case["clean"] == true { vec![] } else { vec!["wrong-i2c-address"] },
    };
    all.iter().map(|(name, case)| (name.clone(), shown(case))).collect()
}

/// The channels that `keep` accepts, in another order and under an analyser's names.
fn shuffled(capture: &Capture, seed: usize, keep: impl Fn(usize) -> bool) -> Capture {
    let mut order = Vec::from_iter((0..capture.channels.len()).filter(|&at| keep(at)));
    order.sort_by_key(|at| (at + 3).pow(3) * (seed + 5) % 101);
    let mut capture = capture.clone();
    capture.channels = (0..order.len().max(8)).map(|at| format!("D{at}")).collect();
    for change in &mut capture.changes {
        change.levels = order.iter().rev().fold(0, |all, at| all << 1 | change.levels >> at & 1);
    }
    capture
}

#[test]
fn each_tools_file_shows_its_screen() {
    for (name, expected) in expectations() {
        assert_eq!(show(&read(case(&name)).unwrap()), expected, "{name}");
    }
}

#[test]
fn the_traffic_gives_the_wiring_of_channels_in_any_order() {
    for (name, expected) in expectations().into_iter().filter(|it| !it.0.contains("table")) {
        let capture = read(case(&name)).unwrap();
        let named = Wiring::guess(&capture);
        let is_pin = |at| Role::ALL.iter().any(|&role| named.channel(role) == Some(at));
        for seed in 0..6 {
            let unnamed = shuffled(&capture, seed, is_pin);
            assert_eq!(show(&unnamed), expected, "{name}, {seed}");
            assert!(notes(&unnamed).contains("The wiring was taken to be"));
        }
    }
}

#[test]
fn what_was_assumed_is_said() {
    for (name, words) in [
        ("shared-i2c-bus.vcd", "pcf8574 at 0x27. Traffic to 0x38 was left out"),
        ("mcp23008.vcd", "mcp23008 at 0x20"),
        ("i2c-nack.vcd", "Nothing acknowledges 0x27"),
        ("mid-run.csv", "already initialised"),
        ("many-channels.vcd", "variables were left out"),
        ("sigrok-session.sr", "1 µs apart"),
    ] {
        let notes = notes(&read(case(name)).unwrap());
        assert!(notes.contains(words), "{name}: {notes}");
    }
    assert_eq!(notes(&read(case("ghdl.vcd")).unwrap()), "");
}

#[test]
fn a_guess_can_be_corrected() {
    let capture = read(case("shared-i2c-bus.vcd")).unwrap();
    let mut wiring = Wiring::guess(&capture);
    assert_eq!(wiring.addresses(&capture), [0x27, 0x38]);
    wiring.choose_address(&capture, 0x38);
    assert_ne!(show_with(&capture, &wiring).screen, show(&capture).screen);
    wiring.choose_address(&capture, 0x27);
    wiring.backpack = Some(Bus::Lcm1602);
    assert!(!replay(&capture, &wiring, Config::default()).state().backlight);
}

#[test]
fn a_capture_may_start_at_any_row_of_a_run() {
    let whole = read(case("mid-run.csv")).unwrap();
    let second_row = &show(&whole).screen[1];
    for start in 0..60 {
        let capture = Capture { changes: whole.changes[start..].to_vec(), ..whole.clone() };
        let shown = show(&capture);
        assert_eq!(Wiring::guess(&capture).start, Start::Ready, "{start}");
        assert_eq!((&shown.screen[1], &shown.faults[..]), (second_row, &[][..]), "{start}");
    }
}

#[test]
fn a_backpacks_capture_may_start_at_any_byte() {
    let whole = read(case("saleae-i2c-table.csv")).unwrap();
    let second_row = &show(&whole).screen[1];
    for start in 90..130 {
        let capture = Capture { writes: whole.writes[start..].to_vec(), ..whole.clone() };
        let shown = show(&capture);
        assert_eq!((&shown.screen[1], &shown.faults[..]), (second_row, &[][..]), "{start}");
    }
}

#[test]
fn logic_1s_table_is_read_with_any_board_and_either_kind_of_address() {
    let whole = read(case("saleae-i2c-table.csv")).unwrap();
    let common: fn(u8) -> u8 = |port| port;
    let mjkdz: fn(u8) -> u8 = |port| port >> 4 | (port & 4) << 2 | (port & 1) << 6;
    for (address, board) in [("0x27", common), ("0x4E", common), ("' ' (0x20)", mjkdz)] {
        let mut table = String::from("Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n");
        for (packet, write) in whole.writes.iter().enumerate() {
            if let dotglass_capture::Part::First(port) = write.part {
                let (time, port) = (write.time as f64 / 1e9, board(port));
                table += &format!("{time},{packet},{address},0x{port:02X},Write,ACK\n");
            }
        }
        assert_eq!(show(&read(table).unwrap()), show(&whole), "{address}");
    }
}

/// "Hi", with RS and data changing just as E does, and `ticks` from one change to the next.
fn hasty(head: &str, ticks: u32, byte_ticks: u32) -> Shown {
    let mut dump = format!("{head} $var wire 1 r LCD RS $end $var wire 1 e LCD E $end ");
    dump += "$var wire 8 d lcd_data [7:0] $end $enddefinitions $end #0 0r 0e b0 d\n";
    for (at, (rs, byte)) in (1..).zip([(1, b'H'), (0, 0x81), (1, b'i')]) {
        let time = at * byte_ticks;
        dump += &format!("#{time} {rs}r 1e b{byte:b} d #{} 0r 0e b0 d\n", time + ticks);
    }
    show(&read(dump).unwrap())
}

#[test]
fn only_what_the_sampling_proves_is_a_fault() {
    let sampled = |rate| {
        format!("$comment Acquisition with 10/16 channels at {rate} $end $timescale 10 ns $end")
    };
    let fine = Shown { screen: vec!["Hi".into(), String::new()], faults: vec![] };
    assert_eq!(hasty(&sampled("1 MHz"), 100, 10_000), fine);
    assert_eq!(hasty(&sampled("5 MHz"), 20, 10_000), fine);
    assert_eq!(hasty(&sampled("100 kHz"), 1000, 4000), fine);
    assert!(hasty(&sampled("100 kHz"), 1000, 2000).faults.contains(&"write-while-busy"));
    assert!(hasty(&sampled("20 MHz"), 10, 10_000).faults.contains(&"bus-timing"));
    assert!(hasty("$timescale 10 ns $end", 100, 10_000).faults.contains(&"bus-timing"));
}

#[test]
fn a_table_with_no_rate_has_that_of_its_times() {
    let table = |times: [&str; 3]| {
        let [a, b, c] = times;
        read(format!("Time [s],E\n0,0\n{a},1\n{b},0\n{c},1")).unwrap().sample_ns
    };
    assert_eq!(table(["0.000002", "0.000010", "0.000014"]), 2000);
    assert_eq!(table(["0.000000042", "0.000000125", "0.000001083"]), 42);
}

#[test]
fn an_i2c_table_without_its_data_is_refused() {
    let table = text("saleae-i2c-table.csv").replace("\"data\"\n", "\"other\"\n");
    assert!(read(table).is_err_and(|why| why.contains("line 4 there is no address and no data")));
}

#[test]
fn a_sensors_bus_beside_the_displays_wires_is_left_alone() {
    let bus = "$var wire 1 s SDA $end $var wire 1 c SCL $end $upscope";
    let capture = read(text("simavr.vcd").replace("$upscope", bus)).unwrap();
    assert_eq!(show(&capture).screen[0], "ATmega48");
}

#[test]
fn levels_hold_through_a_gap() {
    let whole = text("mid-run.csv");
    let row = "0.083008000,0,1,0,0,0,1\n";
    let capture = read(whole.replace(row, &format!("{row}0.083010000,X,X,X,X,X,X\n"))).unwrap();
    assert_eq!(capture.changes, read(whole).unwrap().changes);
    assert!(notes(&capture).contains("gaps"));
}

#[test]
fn a_vector_is_numbered_as_it_is_declared() {
    let ghdl = text("ghdl.vcd");
    let rising = read(ghdl.replace("[7:0]", "[0:7]")).unwrap();
    assert!(rising.channels.contains(&"lcd_data[7]".into()));
    let [db0, db7] = [Role::Db0, Role::Db7].map(|it| Wiring::guess(&rising).channel(it));
    assert!(db7 < db0);
    let simavr = text("simavr.vcd");
    for name in ["D7-D4", "o_lcd_db [7:4]", "data[3:0]"] {
        let capture = read(simavr.replace("D4-D7", name)).unwrap();
        assert_eq!(show(&capture).screen[0], "ATmega48");
        assert_eq!(notes(&capture), "", "{name}");
    }
}

#[test]
fn a_designs_clock_does_not_count_against_the_limit() {
    let mut dump = text("simavr.vcd").replace("$upscope", "$var wire 1 c clk $end $upscope");
    dump.extend((1_000_000_000..1_002_000_100_u64).map(|time| format!("#{time} {}c\n", time & 1)));
    assert_eq!(show(&read(&dump).unwrap()).screen[0], "ATmega48");
    assert!(read(dump.replace("clk", "E2")).is_err_and(|why| why.contains("2,000,000")));
}

fn session(unit: usize, chunks: &[&[u8]]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let options = zip::write::SimpleFileOptions::default().compression_level(Some(1));
    zip.start_file("metadata", options).unwrap();
    let probes = "probe2=LCD RS\nprobe10=E";
    write!(zip, "capturefile=logic-1\nsamplerate=2 MHz\nunitsize={unit}\n{probes}").unwrap();
    for (number, chunk) in (1..).zip(chunks) {
        zip.start_file(format!("logic-1-{number}"), options).unwrap();
        zip.write_all(chunk).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

#[test]
fn a_session_may_have_wide_samples_in_several_chunks() {
    let capture = read(session(2, &[&[0, 0, 1, 0, 2], &[], &[0, 2, 2]])).unwrap();
    let changes = Vec::from_iter(capture.changes.iter().map(|it| (it.time, it.levels)));
    assert_eq!(capture.channels, ["LCD RS", "E"]);
    assert_eq!(changes, [(0, 0), (1000, 1), (1500, 3)]);
}

#[test]
fn a_session_that_cannot_be_read_says_why() {
    let whole = case("sigrok-session.sr");
    for (bytes, words) in [
        (session(1, &[&vec![0; MAX_BYTES], &[0]]), "unpacks to over 64 MB"),
        (session(0, &[&[0]]), "1 to 64 channels"),
        (whole[..400].to_vec(), "cut short"),
    ] {
        assert!(read(bytes).is_err_and(|why| why.contains(words)), "{words}");
    }
}

#[test]
fn damage_anywhere_is_refused_or_replayed() {
    for (name, _) in expectations() {
        let whole = case(&name);
        for step in 0..60 {
            let mut bytes = whole.clone();
            bytes[step * step * 7 % whole.len()] = b"9$ \nx,\xFF"[step % 7];
            match read(bytes) {
                Err(why) => assert!(why.ends_with('.'), "{why}"),
                Ok(capture) => {
                    let wiring = Wiring::guess(&capture);
                    let events = wiring.events(&capture).into_iter().flatten();
                    assert!(events.is_sorted_by_key(|event| event.time), "{name}, {step}");
                }
            }
        }
    }
}
