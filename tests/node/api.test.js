import assert from "node:assert/strict";
import { test } from "node:test";
import gif from "omggif";
import { PNG } from "pngjs";
import { Lcd } from "../../dist/lib/dotglass.js";
import { exportGlyphs, parseGlyphs } from "../../dist/lib/glyphs.js";
import { toGif, toPng, toSvg } from "../../dist/lib/image.js";
import { Sketch } from "../../dist/lib/sketch.js";
import { read, screen } from "../support/files.js";
import { SCROLLING } from "../support/links.js";

const HEART = [0, 10, 31, 31, 14, 4, 0, 0];

test("bytes written one at a time keep their order among other calls", () => {
  const [single, burst] = [new Lcd(), new Lcd()];
  const bytes = Array.from({ length: 10_000 }, (_, at) => 33 + (at % 90));
  for (const lcd of [single, burst]) lcd.command(0x85);
  for (const byte of bytes) single.data(byte);
  burst.data(bytes);
  for (const lcd of [single, burst]) lcd.command(0x18);
  assert.deepEqual([single.toLink(), single.findings()], [burst.toLink(), burst.findings()]);
  assert.equal(single.status().address, 5);
});

test("bytes, conveniences and looking", () => {
  const lcd = new Lcd();
  lcd.data(0x41);
  lcd.data([0x48, 0x69]);
  lcd.data(Uint8Array.of(0x21));
  lcd.createChar(0, HEART);
  lcd.setCursor(0, 1);
  assert.deepEqual(lcd.print("21°C\0€"), ["€"]);
  assert.equal(screen(lcd), "AHi!|21°C▯?");
  assert.equal(lcd.codes()[1][2], 0xdf);
  assert.deepEqual(lcd.cell(4, 1), HEART);
  assert.deepEqual([lcd.ddram().length, [...lcd.cgram().slice(0, 8)]], [80, HEART]);
  assert.equal(lcd.readStatus(), 0x46);
  lcd.command(0x81);
  assert.equal(lcd.readData(), 0x48);
  lcd.command(0x0f);
  const { address, on, cursor, blink, busy } = lcd.status();
  assert.deepEqual([address, on, cursor, blink, busy], [2, true, true, true, false]);
});

test("pins, time and the trace", () => {
  const lcd = new Lcd({ timing: "strict" });
  lcd.setTrace(2);
  lcd.command(0x01);
  lcd.advance(100_000);
  lcd.data(0x41);
  lcd.setPins({ rs: 0, rw: 1 });
  lcd.advance(1000);
  lcd.setPins({ e: true });
  lcd.advance(1000);
  assert.equal(lcd.readPins(), 0x80);
  lcd.setPins({ e: 0 });
  assert.equal(lcd.readPins(), null);
  const [{ code, severity, message }] = lcd.findings();
  assert.deepEqual([code, severity], ["write-while-busy", "error"]);
  assert.match(message, /1\.52 ms/);
  assert.deepEqual(
    lcd.trace().map((it) => [it.kind, it.lost]),
    [
      ["data", true],
      ["read-status", false],
    ],
  );
});

test("bad input names itself and changes nothing", () => {
  const lcd = new Lcd();
  lcd.print("safe");
  const before = lcd.toLink();
  for (const bad of [300, -1, 1.5, Number.NaN, "41", null, undefined]) {
    const names = (error) =>
      error.message.includes(String(bad)) && error.message.includes("0 to 255");
    for (const call of [() => lcd.command(bad), () => lcd.data(bad), () => lcd.data([65, bad])]) {
      assert.throws(call, names);
    }
  }
  assert.throws(() => lcd.setCursor(0, 2), /row 2/);
  assert.throws(() => lcd.setPins({ rs: 1, enable: 1 }), /enable/);
  assert.throws(() => lcd.advance(-1), /nanoseconds/);
  assert.throws(() => lcd.i2cWrite(0), /backpack/);
  assert.throws(() => lcd.run('text "x"\n  wiat 1ms'), { line: 2, column: 3, message: /wait/ });
  assert.equal(lcd.toLink(), before);
  assert.throws(() => new Lcd({ module: "17x3" }), /17x3.*16x2/);
  assert.throws(() => new Lcd({ modul: "16x2" }), /modul/);
  assert.throws(() => new Lcd().run("repeat forever\ncmd 80\nend"), /forever|steps/);
});

test("links are short, survive chat apps and refuse damage", () => {
  const lcd = new Lcd();
  lcd.createChar(0, HEART);
  lcd.print("Hello, world!\0");
  const link = lcd.toLink();
  assert.ok(link.length <= 64, link);
  for (const form of [
    link,
    `https://example.org/lcd/#${link}).`,
    `${link.slice(0, 9)}\n${link.slice(9)}`,
    `#${link.replace(".", "%2E")}`,
  ]) {
    assert.equal(Lcd.fromLink(form).toLink(), link);
  }
  assert.throws(() => Lcd.fromLink(link.slice(0, -3)), /damaged|cut/);
  assert.throws(() => Lcd.fromLink(link.replace("v1", "v9")), /newer/);
});

test("glyphs go out as code and come back", () => {
  const glyphs = [{ name: "heart", slot: 3, rows: HEART }];
  const code = exportGlyphs(glyphs, "arduino");
  assert.match(code, /byte heart\[8\]/);
  for (const source of [code, Buffer.from(`\uFEFF${code}`, "utf16le")]) {
    assert.deepEqual(
      parseGlyphs(source).glyphs.map(({ name, rows }) => [name, rows]),
      [["heart", HEART]],
    );
  }
  assert.throws(() => parseGlyphs("\nbyte a[8] = {0, 0, 0b2, 0, 0, 0, 0, 0};"), { line: 2 });
  assert.throws(() => parseGlyphs("0".repeat(2e6)), /1 MB/);
  assert.throws(() => exportGlyphs(glyphs, "cobol"), /cobol/);
});

test("a sketch picks its display, and reports its mistakes by line", () => {
  const sketch = new Sketch(read("crates/sketch/tests/sketches/numbers.ino"));
  sketch.advance(1e9);
  assert.equal(screen(sketch.lcd), "-32768 1 4|FF 101 FFFFFFFF|3.14 3 -0.13 3|66 B 50 3600000");
  assert.throws(() => new Sketch("\nint a = ;"), { line: 2, column: 9 });
  const faulty = new Sketch("int *a;\nvoid setup() {}\nvoid loop() { *a = 1; }");
  assert.throws(() => faulty.advance(1e9), { line: 3, message: /null pointer/ });
});

test("a sketch's inputs and serial port", () => {
  const sketch = new Sketch(`void setup() { Serial.begin(9600); }
    void loop() { if (Serial.available()) Serial.print(Serial.parseInt() + analogRead(A2)); }`);
  sketch.setInput(16, 1000);
  sketch.advance(1e8);
  sketch.writeSerial("24\n");
  sketch.advance(1e8);
  assert.equal(sketch.readSerial(), "1024");
  assert.deepEqual(sketch.inputs(), [{ pin: 16, analog: true, value: 1000 }]);
});

test("images decode, differ with the screen, and keep text as text", () => {
  const [blank, lcd] = [new Lcd(), new Lcd()];
  lcd.print("</title><script>");
  const [empty, full] = [blank, lcd].map((it) =>
    PNG.sync.read(Buffer.from(toPng(it, { width: 300 }))),
  );
  assert.equal(full.width, 300);
  assert.notDeepEqual(full.data, empty.data);
  assert.match(toSvg(lcd), /&lt;script/);
  assert.doesNotMatch(toSvg(lcd), /<script/);
  const animation = new gif.GifReader(toGif(SCROLLING, { width: 200, seconds: 2 }));
  assert.ok(animation.width === 200 && animation.numFrames() > 3);
  assert.throws(() => toPng(lcd, { width: 5000 }), /64 to 4096/);
  for (const width of [63, 4097, -1, 100.5, 2 ** 32 + 100, "100"]) {
    assert.throws(() => toSvg(lcd, { width }), /width/);
  }
});

test("looking a great many times does not upset the JIT", () => {
  const lcd = new Lcd();
  let rows = 0;
  for (let count = 0; count < 100_000; count++) rows += lcd.status().lines + lcd.info().rows;
  assert.equal(rows, 400_000);
});
