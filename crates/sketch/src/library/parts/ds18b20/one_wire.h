// OneWire, with one DS18B20 on the bus.

byte __ds18b20(void *owner, const byte *wiring, size_t), __crc8(const byte *, size_t);

class OneWire {
  enum { RESET, WRITE, READ, READ_BIT };
  byte part;
  bool isFound;
 public:
  OneWire() {}
  OneWire(byte pin) { begin(pin); }
  void begin(byte pin) { part = __ds18b20(this, &pin, 1); pinMode(pin, INPUT); }
  byte reset() { delayMicroseconds(960); return __tell(part, RESET), true; }
  void write(byte value, byte = 0) { delayMicroseconds(560); __tell(part, WRITE, value); }
  byte read() { delayMicroseconds(530); return __tell(part, READ); }
  byte read_bit() { delayMicroseconds(66); return __tell(part, READ_BIT); }
  void write_bytes(const byte *bytes, size_t count, bool = false) { while (count--) write(*bytes++); }
  void read_bytes(byte *bytes, size_t count) { while (count--) *bytes++ = read(); }
  void select(const byte *address) { write(0x55); write_bytes(address, 8); }
  void skip() { write(0xCC); }
  void depower() {}
  void reset_search() { isFound = false; }
  bool search(byte *address, bool = true) {
    if (!isFound) reset(), write(0x33), read_bytes(address, 8);
    return isFound = !isFound;
  }
  static byte crc8(const byte *bytes, byte count) { return __crc8(bytes, count); }
};
