// Serial and Wire. A function with no body is in ports.rs.

void __serialOpen(long baud), __serialWrite(const void *, size_t), __serialFlush();
int __serialAvailable(), __serialRead(bool isTaken);

#define SERIAL_8N1 6
struct HardwareSerial : Stream {
  void begin(long baud, byte = SERIAL_8N1) { __serialOpen(baud); }
  void end() { flush(); __serialOpen(0); }
  int available() { return __serialAvailable(); }
  int read() { return __serialRead(true); }
  int peek() { return __serialRead(false); }
  int availableForWrite() { return 63; }
  void flush() { __serialFlush(); }
  size_t write(byte code) { return __serialWrite(&code, 1), 1; }
  size_t write(const byte *bytes, size_t count) { return __serialWrite(bytes, count), count; }
  __WRITE_TEXT __WRITE_BYTES
  operator bool() { return true; }
} Serial;

void __i2cClock(unsigned long hertz), __otherBoard();
bool __transmit(byte address, const void *, byte count);
byte __request(byte address, void *, byte count);
// Puts on the bus the part, if there is one, that a write which starts with `first` is meant for.
void __summon(byte address, byte first);

class TwoWire : public Stream {
  enum { ROOM = 32, NO_ANSWER = 2 };
  byte address, outgoing[ROOM], incoming[ROOM], written, received, taken;
 public:
  void begin() { setClock(100000); }
  void begin(byte ownAddress) { begin(); }
  // An ESP32 or ESP8266 chooses its pins.
  void begin(int sda, int scl, unsigned long hertz = 100000) { __otherBoard(); setClock(hertz); }
  void end() {}
  void setClock(unsigned long hertz) { __i2cClock(hertz); }
  void setWireTimeout(unsigned long = 0, bool = false) {}
  // No other controller is on the bus to call these.
  void onReceive(void (*)(int)) {}
  void onRequest(void (*)()) {}
  void beginTransmission(byte to) { address = to; written = 0; }
  size_t write(byte value) { return written < ROOM && (outgoing[written++] = value, true); }
  __WRITE_TEXT __WRITE_BYTES
  byte endTransmission(bool = true) {
    byte count = written;
    written = 0;
    if (count) __summon(address, outgoing[0]);
    return __transmit(address, outgoing, count) ? 0 : NO_ANSWER;
  }
  byte requestFrom(byte from, byte count, bool = true) {
    taken = 0;
    return received = __request(from, incoming, min(count, ROOM));
  }
  int available() { return received - taken; }
  int peek() { return available() ? incoming[taken] : -1; }
  int read() { return available() ? incoming[taken++] : -1; }
} Wire;
