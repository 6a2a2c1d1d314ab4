use crate::bench::*;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn any_lcd() -> impl Strategy<Value = Lcd> {
    fn pick<T: Named + std::fmt::Debug>() -> impl Strategy<Value = T> {
        proptest::sample::select(T::ALL)
    }
    (pick(), pick(), pick(), pick(), pick()).prop_filter_map(
        "a real display",
        |(module, rom, start, timing, bus)| {
            Lcd::new(Config { module, rom, start, timing, bus, ..Config::default() }).ok()
        },
    )
}

fn traffic() -> impl Strategy<Value = Vec<(u8, u8)>> {
    proptest::collection::vec((0..12u8, any::<u8>()), 0..300)
}

fn apply(lcd: &mut Lcd, (kind, byte): (u8, u8)) -> Option<u8> {
    let bit = |n: u8| byte >> n & 1 == 1;
    match kind {
        0 => lcd.command(byte),
        1 => lcd.command(byte >> 2),
        2 | 3 => lcd.data(byte),
        4 => return Some(if bit(0) { lcd.read_data() } else { lcd.read_status() }),
        5 | 6 => lcd.set_pins(Pins { rs: bit(0), rw: bit(1), e: [bit(2), bit(3)], data: byte }),
        7 => lcd.i2c_write(byte),
        8 => return Some(lcd.i2c_read() ^ u8::from(lcd.i2c_start(byte & 0x27))),
        9 => lcd.select(Select::ALL[usize::from(byte % 3)]),
        _ => lcd.advance(u64::from(byte).pow(3)),
    }
    lcd.read_pins()
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 200,
        rng_seed: RngSeed::Fixed(44780),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_traffic_keeps_the_invariants(mut lcd in any_lcd(), steps in traffic()) {
        lcd.set_trace(16);
        for step in steps {
            apply(&mut lcd, step);
            for Chip { controller, half, .. } in lcd.state().chips() {
                match controller.ram {
                    Ram::Cgram => prop_assert!(controller.address < 64),
                    Ram::Ddram => prop_assert_eq!(controller.real_address(controller.address), controller.address),
                }
                prop_assert!(controller.shift < 80);
                prop_assert!(half.is_none() || controller.function.width == Width::Four);
            }
        }
        let columns = usize::from(lcd.state().config.module.columns);
        prop_assert!(lcd.state().text().iter().all(|row| row.chars().count() == columns));
        prop_assert!(lcd.state().frame().cells.iter().flat_map(|cell| cell.dots).all(|row| row < 32));
        prop_assert!(lcd.trace().transfers().len() <= 16);
        let mut found = codes(&lcd);
        found.sort_unstable();
        prop_assert!(found.windows(2).all(|pair| pair[0] != pair[1]));
        prop_assert!(lcd.findings().iter().all(|finding| finding.message().ends_with('.')));
    }

    #[test]
    fn a_restored_snapshot_behaves_identically(mut lcd in any_lcd(), before in traffic(), later in traffic()) {
        before.into_iter().for_each(|step| _ = apply(&mut lcd, step));
        let mut copy = Lcd::restore(*lcd.state()).unwrap();
        for step in later {
            prop_assert_eq!(apply(&mut lcd, step), apply(&mut copy, step));
        }
        prop_assert_eq!(lcd.state(), copy.state());
    }

    #[test]
    fn a_burst_does_what_its_bytes_do(
        mut lcd in any_lcd(),
        turns in proptest::collection::vec((any::<(u8, u8)>(), "([ -~]{0,200}(\r\n|é|\u{1})?){1,3}"), 0..12),
    ) {
        let mut copy = lcd.clone();
        for ((kind, byte), text) in turns {
            for lcd in [&mut lcd, &mut copy] {
                apply(lcd, (kind % 12, byte));
                lcd.create_char(1, &[byte % 2]);
            }
            lcd.data_all(text.as_bytes());
            text.bytes().for_each(|byte| copy.data(byte));
            prop_assert_eq!((lcd.state(), lcd.site(), lcd.findings()), (copy.state(), copy.site(), copy.findings()));
        }
    }

    #[test]
    fn nibbles_do_what_whole_bytes_do(bytes in proptest::collection::vec(any::<(bool, u8)>(), 0..100)) {
        let (mut whole, mut halves) = (lcd("4-bit"), lcd("4-bit"));
        for (rs, byte) in bytes.into_iter().filter(|&(rs, byte)| rs || byte >> 4 != 3) {
            if rs { whole.data(byte) } else { whole.command(byte) }
            halves.nibble(Access::of(rs, false), byte >> 4);
            halves.nibble(Access::of(rs, false), byte & 15);
        }
        prop_assert_eq!(controller(&whole), controller(&halves));
    }

    #[test]
    fn any_text_prints_codes_or_is_reported(text in "\\PC{0,12}", rom in proptest::sample::select(Rom::ALL)) {
        let mut lcd = lcd(&format!("40x2 {}", rom.name()));
        let missing = lcd.print(&text).len();
        let substitutes = controller(&lcd).ddram.iter().filter(|&&code| code == SUBSTITUTE).count();
        prop_assert_eq!(substitutes, missing + text.matches(['?', '？']).count());
    }
}
