// Receiving with IRremote: decode() of version 3 and later, and decode(&results) of version 2.

#define ENABLE_LED_FEEDBACK true
#define DISABLE_LED_FEEDBACK false
#define USE_DEFAULT_FEEDBACK_LED_PIN 0
#define IRDATA_FLAGS_IS_REPEAT 0x01
#define IRDATA_FLAGS_WAS_OVERFLOW 0x40
#define VERSION_IRREMOTE "4.4.1"
#define REPEAT 0xFFFFFFFF

byte __ir(void *owner, const byte *wiring, size_t);

enum decode_type_t { UNKNOWN, DENON = 4, JVC, LG, NEC = 8, PANASONIC = 11, RC5 = 17, RC6, SAMSUNG, SHARP = 22, SONY };
struct IRData { decode_type_t protocol; unsigned address, command, numberOfBits; byte flags; unsigned long decodedRawData; };
struct decode_results { decode_type_t decode_type; unsigned address; unsigned long value; int bits; };
const char *getProtocolString(decode_type_t protocol) { return protocol == NEC ? "NEC" : "UNKNOWN"; }
void printActiveIRProtocols(Print *out) { out->print("NEC, "); }

class IRrecv {
  enum { COMMAND, RESUME };
  byte pin, part;
  bool isOn;
 public:
  IRData decodedIRData;
  IRrecv() {}
  IRrecv(byte pin) : pin(pin), part(__ir(this, &pin, 1)) {}
  void begin(byte receivePin, bool = false, byte = 0) { pin = receivePin; enableIRIn(); }
  void enableIRIn() { part = __ir(this, &pin, 1); pinMode(pin, INPUT); isOn = true; resume(); }
  void start() { enableIRIn(); }
  void stop() { isOn = false; }
  void blink13(bool) {}
  void resume() { if (available()) __tell(part, RESUME); }
  bool available() { return isOn && __ask(part, COMMAND) >= 0; }
  bool decode() {
    if (!available()) return false;
    byte command = __ask(part, COMMAND);
    decodedIRData = {NEC, 0, command, 32, 0, (unsigned long)word(~command, command) << 16 | 0xFF00};
    return true;
  }
  // Version 2 takes the first bit for the highest.
  bool decode(decode_results *results) {
    if (!decode()) return false;
    *results = {NEC, 0, 0, 32};
    for (byte at = 0; at < 32; at++) results->value = results->value << 1 | bitRead(decodedIRData.decodedRawData, at);
    return true;
  }
  void printIRResultShort(Print *out) { out->print("Protocol=NEC Address=0x0 Command=0x"); out->println(decodedIRData.command, HEX); }
  void printIRSendUsage(Print *out) { out->print("Send with: IrSender.sendNEC(0x0, 0x"); out->print(decodedIRData.command, HEX); out->println(", 0);"); }
  void printIRResultRawFormatted(Print *out, bool = true) { out->println(decodedIRData.decodedRawData, HEX); }
} IrReceiver;
