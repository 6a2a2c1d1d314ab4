// Print, Serial and Wire. A method's first parameter is its object.

#define BIN 2
#define OCT 8
#define DEC 10
#define HEX 16

size_t __put(Print, byte), __putBytes(Print, const void *, size_t);
size_t __putText(Print, const char *), __putString(Print, String);

// With these two, write(0) is ambiguous, as it is for LiquidCrystal on an Uno.
size_t Print::write(Print out, byte code) { return __put(out, code); }
size_t Print::write(Print out, const char *text) { return text ? __putText(out, text) : 0; }
size_t Print::write(Print out, const void *bytes, size_t count) { return __putBytes(out, bytes, count); }
#define __WRITE_TAKES_ZERO(class) \
  size_t class::write(Print out, byte code) { return __put(out, code); } \
  size_t class::write(Print out, String text) { return __putString(out, text); } \
  size_t class::write(Print out, const void *bytes, size_t count) { return __putBytes(out, bytes, count); }
__WRITE_TAKES_ZERO(Stream)

size_t __putNumber(Print out, unsigned long n, int base, bool isSigned) {
  if (!base) return __put(out, n);
  if (isSigned && base == 10) return __putString(out, String((long)n));
  return __putString(out, __upper(__digits(n, base < 2 ? 10 : base)));
}
#define __PRINT(parameters, call) \
  size_t Print::print parameters { return call; } \
  size_t Print::println parameters { size_t count = call; return count + out.println(); }
size_t Print::println(Print out) { return __putText(out, "\r\n"); }
__PRINT((Print out, const char *text), out.write(text))
__PRINT((Print out, String text), __putString(out, text))
__PRINT((Print out, char c), __put(out, c))
__PRINT((Print out, byte n, int base = 10), __putNumber(out, n, base, false))
__PRINT((Print out, int n, int base = 10), __putNumber(out, n, base, true))
__PRINT((Print out, unsigned n, int base = 10), __putNumber(out, n, base, false))
__PRINT((Print out, long n, int base = 10), __putNumber(out, n, base, true))
__PRINT((Print out, unsigned long n, int base = 10), __putNumber(out, n, base, false))
__PRINT((Print out, float n, int places = 2), __putString(out, __printed(n, places)))

#define SERIAL_8N1 6
HardwareSerial __serial();
HardwareSerial Serial = __serial();
void __serialBegin(long), __serialEnd();
void HardwareSerial::begin(Stream, long baud, byte = SERIAL_8N1) { __serialBegin(baud); }
void HardwareSerial::end(Stream port) { port.flush(); __serialEnd(); }
int Stream::available(Stream), Stream::read(Stream), Stream::peek(Stream);
void Stream::flush(Stream), Stream::setTimeout(Stream, unsigned long);
unsigned long Stream::getTimeout(Stream);
bool __hasSerialInput() { return Serial.available(); }

// The next byte, left unread, or -1 once the timeout has passed.
int __await() {
  unsigned long start = millis();
  while (!Serial.available() && millis() - start < Serial.getTimeout()) delayMicroseconds(100);
  return Serial.peek();
}
String __readUntil(int last, size_t most) {
  String text;
  while (text.length() < most && __await() >= 0) {
    int c = Serial.read();
    if (c == last) break;
    text += __letter(c);
  }
  return text;
}
size_t __readInto(void *to, int last, size_t most) {
  String text = __readUntil(last, most);
  memmove(to, text.c_str(), text.length());
  return text.length();
}
String __readNumber(bool takesPoint) {
  String text;
  for (int c; (c = __await()) >= 0; Serial.read()) {
    if (isdigit(c) || c == '-' && !text.length() || c == '.' && takesPoint) text += (char)c;
    else if (text.length()) break;
  }
  return text;
}
String Stream::readString(Stream) { return __readUntil(-1, -1); }
String Stream::readStringUntil(Stream, byte last) { return __readUntil(last, -1); }
size_t Stream::readBytes(Stream, void *to, size_t most) { return __readInto(to, -1, most); }
size_t Stream::readBytesUntil(Stream, byte last, void *to, size_t most) { return __readInto(to, last, most); }
long Stream::parseInt(Stream) { return __readNumber(false).toInt(); }
float Stream::parseFloat(Stream) { return __readNumber(true).toFloat(); }

TwoWire Wire;
void TwoWire::begin(TwoWire) {}
void TwoWire::setClock(TwoWire, unsigned long) {}
void TwoWire::beginTransmission(TwoWire, byte);
size_t TwoWire::write(TwoWire, byte);
byte TwoWire::endTransmission(TwoWire, bool = true);
