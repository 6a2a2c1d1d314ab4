use crate::{MS, wrap};
use dotglass_sketch::Sketch;

fn refusal(source: &str) -> (u32, String) {
    let mistake = Sketch::new(source).map(|mut sketch| {
        sketch.advance(20_000 * MS);
        sketch.failure().unwrap_or_else(|| panic!("no mistake in {source:.200}")).clone()
    });
    let (Ok(mistake) | Err(mistake)) = mistake;
    (mistake.place.line, mistake.reason)
}

fn check(cases: &[(&str, &str, u32, &str)]) {
    let wrong = Vec::from_iter(cases.iter().filter_map(|&(top, body, line, words)| {
        let found = refusal(&wrap(top, body));
        (found.0 != line || !found.1.contains(words))
            .then(|| format!("{top:.80} {body:.80}: {found:?}"))
    }));
    assert!(wrong.is_empty(), "{wrong:#?}");
}

const LCD: &str = "#include <LiquidCrystal.h>\nLiquidCrystal lcd(12, 11, 5, 4, 3, 2);";

#[test]
fn what_is_not_supported_is_named() {
    check(&[
        ("#include <RF24.h>\nRF24 radio(7, 8);", "", 2, "RF24.h is not supported"),
        ("#include <SD.h>\n#include <SPI.h>", "SD.begin(4);", 3, "SD.h is not supported"),
        ("#include <Queue.h>\nQueue<int> all;", "", 2, "Queue.h is not supported"),
        ("#include <can.h>\nstruct frame one;", "", 2, "may be can.h, which is not supported"),
        ("float t;", "Serial.print(\"T: \" + t);", 2, "print one and then the other"),
        ("#include", "", 1, "names no file"),
        ("ISR(TIMER1_OVF_vect) {}", "", 1, "registers"),
        ("", "PORTB = 1;", 2, "registers"),
        ("", "TCCR1A = 0;", 2, "export the compiled binary"),
        ("", "try {} catch (...) {}", 2, "Exceptions are not"),
        ("struct A {}; struct B {}; struct C : A, B {};", "", 1, "one base"),
        ("template <class... All> void f(All...) {}", "", 1, "not supported"),
    ]);
}

#[test]
fn mistakes_read_like_a_compilers() {
    check(&[
        ("int a = 1", "", 1, "Expected ; after 1"),
        ("", "if (1) {", 3, "loop cannot be defined inside a function"),
        ("}", "", 1, "no { to match"),
        ("delay(1);", "", 1, "outside a function"),
        ("", "P(\"abc);", 2, "no partner"),
        ("/* open", "", 1, "no */"),
        ("#if 1", "", 1, "no #endif"),
        ("int count;", "cuont++;", 2, "Did you mean count?"),
        ("void f() { late++; }\nint late;", "", 1, "not declared until line 2"),
        ("string s;", "", 1, "Did you mean String?"),
        (LCD, "lcd.setcursor(0, 0);", 3, "Did you mean setCursor?"),
        (LCD, "lcd.setCursor(0);", 3, "takes 2 values, not 1"),
        (LCD, "lcd.write(0);", 3, "write(byte(0))"),
        (LCD, "lcd.backlight();", 3, "LiquidCrystal has no member backlight"),
        ("LiquidCrystal lcd(1, 2, 3, 4, 5, 6);", "", 1, "needs #include <LiquidCrystal.h>"),
        ("const int n = 1;", "n = 2;", 2, "const"),
        ("int n = 2; int a[n];", "", 1, "constant"),
        ("byte a[2] = {1, 2, 3};", "", 1, "too many values"),
        ("float c = \"a\";", "", 1, "single quotes"),
        ("class A { int n; } a;", "a.n = 1;", 2, "n is private in A"),
        ("struct A { virtual void f() = 0; }; A a;", "", 1, "no f() of its own"),
        ("struct A { A(int) {} }; A a;", "", 1, "A takes 1 value, not 0"),
        (
            "#pragma tab \"a.h\"\nint a = b;\n#pragma tab \"b.ino\"\n#include \"a.h\"",
            "",
            2,
            "b is not",
        ),
        ("int n = 08;", "", 1, "octal"),
        ("int a; float a;", "", 1, "already declared"),
        ("void f();", "f();", 2, "has no body"),
        ("", "break;", 2, "inside a loop"),
        ("", "char b[9]; sprintf(b, \"%s\", String(1));", 2, "c_str()"),
    ]);
    assert!(refusal("void setup() {}").1.contains("void loop()"));
}

#[test]
fn what_crashes_an_uno_stops_the_run_at_its_line() {
    check(&[
        ("int *p;", "*p = 1;", 2, "null pointer"),
        ("", "*(int *)300 = 1;", 2, "any variable"),
        ("char a[3];", "for (int i = 0;; i++) a[i] = 1;", 2, "2 KB out of bounds"),
        ("struct A { virtual void f() {} } *a;", "a->f();", 2, "has not been made"),
        ("void (*f)() = (void (*)())999;", "f();", 2, "does not point at a function"),
    ]);
}

#[test]
fn every_excess_meets_a_limit() {
    let bomb = String::from_iter((0..40).map(|n| format!("#define M{} M{n} M{n}\n", n + 1)));
    let ladder =
        (0..100).fold(String::from("1"), |inner, _| format!("({inner}){}", "+1".repeat(100)));
    let types = String::from_iter((0..200).map(|n| format!("typedef T{n} *T{}; ", n + 1)));
    let bases = String::from_iter((0..40).map(|n| format!("struct C{} : C{n} {{}}; ", n + 1)));
    let virtuals = String::from_iter((0..200).map(|n| format!("virtual void f{n}(); ")));
    check(&[
        ("long n;", "while (true) n++;", 2, "endless loop"),
        ("void f() { f(); }", "f();", 1, "stack has overflowed"),
        ("void f() { char b[4000]; f(); }", "f();", 1, "stack has overflowed"),
        ("long a[100000];", "", 1, "32 KB"),
        ("", "char a[20000];", 2, "16 KB"),
        ("int n = 999;", "char a[n];", 2, "256 bytes"),
        ("", "String s = \"x\"; for (;;) s += s;", 2, "2,048"),
        ("int f(int n = f());", "f();", 1, "nests too deep"),
        ("template <int N> struct A { A<N + 1> *f(); A<N + 1> a; }; A<0> a;", "", 1, "deep"),
        ("template <int N> int f() { return f<N + 1>(); }", "f<0>();", 1, "512"),
        (&format!("struct C0 {{}}; {bases}"), "", 1, "too many others"),
        (&format!("struct A {{ {virtuals} }};"), "", 1, "128 virtual"),
        ("", &"[]{".repeat(10_000), 2, "150 deep"),
        (&"namespace a {".repeat(10_000), "", 1, "150 deep"),
        (&"struct a {".repeat(10_000), "", 1, "150 deep"),
        (&"#pragma tab \"a.h\"\n".repeat(40), "", 2, "32 files"),
        ("#pragma tab \"a.ino\"\n#include \"a.ino\"", "", 2, "include"),
        ("", "for (int pin = 0;; pin++) tone(pin, 440);", 2, "32 parts"),
        (
            "#include <LiquidCrystal.h>",
            "for (int e = 20;; e++) LiquidCrystal(1, e, 2, 3, 4, 5);",
            2,
            "8 displays",
        ),
        (&bomb, "M40", 42, "million"),
        (&format!("typedef int T0; {types}"), "", 1, "too many others"),
        ("", &"(".repeat(100_000), 2, "150 deep"),
        ("", &"{".repeat(100_000), 2, "150 deep"),
        ("", &"-".repeat(100_000), 2, "150 deep"),
        ("", &"1+".repeat(100_000), 2, "150 deep"),
        ("", &ladder, 2, "150 deep"),
        ("", &" ".repeat(300_000), 1, "256 KB"),
    ]);
}
