// What the DHT libraries share.

byte __dht(void *owner, const byte *wiring, size_t);

struct __DhtReading {
  float __celsius, __percent;

  byte __attach(byte pin, byte model) {
    byte wiring[] = {pin, model};
    return __dht(this, wiring, 2);
  }
  void __measure(byte pin, byte model) {
    enum { TEMPERATURE, HUMIDITY };
    byte part = __attach(pin, model);
    pinMode(pin, OUTPUT);
    digitalWrite(pin, LOW);
    delay(model == 11 ? 20 : 1);
    pinMode(pin, INPUT_PULLUP);
    delay(4);
    __celsius = __ask(part, TEMPERATURE) / 10.0;
    __percent = __ask(part, HUMIDITY) / 10.0;
  }
};
