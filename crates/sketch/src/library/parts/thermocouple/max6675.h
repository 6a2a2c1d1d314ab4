// Adafruit's MAX6675.

byte __thermocouple(void *owner, const byte *wiring, size_t);

class MAX6675 {
  byte part;
 public:
  MAX6675(byte clockPin, byte selectPin, byte dataPin) {
    byte wiring[] = {clockPin, selectPin, dataPin};
    part = __thermocouple(this, wiring, 3);
  }
  float readCelsius() { return delayMicroseconds(500), __ask(part, 0) / 25 / 4.0; }
  float readFahrenheit() { return readCelsius() * 1.8 + 32; }
  float readFarenheit() { return readFahrenheit(); }
};
