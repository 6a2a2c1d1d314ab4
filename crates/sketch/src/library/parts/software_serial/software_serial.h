// Arduino's SoftwareSerial.

struct SoftwareSerial : __SidePort {
  SoftwareSerial(byte receivePin, byte transmitPin, bool = false) : __SidePort(receivePin, transmitPin) { pinMode(receivePin, INPUT_PULLUP); }
  bool listen() { return false; }
  bool isListening() { return true; }
  bool overflow() { return false; }
};
