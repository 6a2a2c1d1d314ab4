// Arduino's EEPROM.

#define E2END 1023
byte __eeprom(void *owner, const byte *wiring, size_t);

struct EERef {
  enum { READ, WRITE };
  unsigned at;
  operator byte() const { return __ask(__eeprom(0, 0, 0), READ, at); }
  EERef &operator=(byte value) {
    __tell(__eeprom(0, 0, 0), WRITE, (long)value << 16 | at);
    delayMicroseconds(3400);
    return *this;
  }
  EERef &operator+=(byte more) { return *this = (byte)*this + more; }
  EERef &operator++() { return *this += 1; }
};

struct EEPROMClass {
  EERef operator[](int at) { return {at}; }
  byte read(int at) { return (*this)[at]; }
  void write(int at, byte value) { (*this)[at] = value; }
  void update(int at, byte value) { if (read(at) != value) write(at, value); }
  unsigned length() { return E2END + 1; }
  // An ESP32's and ESP8266's has these too.
  bool begin(size_t = 0) { return true; }
  bool commit() { return true; }
  template <class T> T &get(int at, T &value) {
    for (size_t offset = 0; offset < sizeof(T); offset++) ((byte *)&value)[offset] = read(at + offset);
    return value;
  }
  template <class T> const T &put(int at, const T &value) {
    for (size_t offset = 0; offset < sizeof(T); offset++) update(at + offset, ((const byte *)&value)[offset]);
    return value;
  }
} EEPROM;

// avr/eeprom.h, which takes an address as a pointer.
byte eeprom_read_byte(const void *at) { return EEPROM.read((int)at); }
void eeprom_write_byte(void *at, byte value) { EEPROM.write((int)at, value); }
void eeprom_update_byte(void *at, byte value) { EEPROM.update((int)at, value); }
