// Bogdan Necula's HX711, with a 5 kg cell.

byte __scale(void *owner, const byte *wiring, size_t);

class HX711 {
  enum { COUNTS_A_GRAM = 420, UNLOADED = 8000 };
  byte part = 255;
  long offset;
  float scale = 1;
 public:
  HX711() {}
  HX711(byte dataPin, byte clockPin, byte = 128) { begin(dataPin, clockPin); }
  void begin(byte dataPin, byte clockPin, byte = 128) {
    byte wiring[] = {dataPin, clockPin};
    part = __scale(this, wiring, 2);
  }
  bool is_ready() { return true; }
  bool wait_ready_timeout(unsigned long = 0) { return true; }
  // It converts ten times a second.
  long read() { return delay(100), UNLOADED + __ask(part, 0) * COUNTS_A_GRAM / 100; }
  long read_average(byte count = 10) { return delay(count ? 100 * (count - 1) : 0), read(); }
  float get_value(byte count = 1) { return read_average(count) - offset; }
  float get_units(byte count = 1) { return get_value(count) / scale; }
  void tare(byte count = 10) { offset = read_average(count); }
  void set_scale(float counts = 1) { scale = counts; }
  void set_offset(long counts = 0) { offset = counts; }
  float get_scale() { return scale; }
  long get_offset() { return offset; }
  void power_down() {}
  void power_up() {}
};
