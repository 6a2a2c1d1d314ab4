// OpenEnergyMonitor's EmonLib. Any calibration is the right one, and the load is a resistance.

byte __mains(void *owner, const byte *wiring, size_t);

class EnergyMonitor {
  enum { CURRENT, VOLTAGE };
  byte part;
 public:
  float realPower, apparentPower, powerFactor, Vrms, Irms;
  EnergyMonitor() : part(__mains(this, 0, 0)) {}
  void current(byte, float) {}
  void voltage(byte, float, float) {}
  float calcIrms(unsigned samples) { return _delay_us(180.0 * samples), Irms = __ask(part, CURRENT) / 100.0; }
  void calcVI(unsigned halfWaves, unsigned) {
    delay(10L * halfWaves);
    Vrms = __ask(part, VOLTAGE) / 100.0;
    realPower = apparentPower = Vrms * calcIrms(0);
    powerFactor = 1;
  }
  void serialprint() {
    float all[] = {realPower, apparentPower, Vrms, Irms, powerFactor};
    for (float it : all) Serial.print(it), Serial.print(' ');
    Serial.println();
  }
};
