// A further serial port. What it sends takes its time, and goes nowhere.

byte __softserial(void *owner, const byte *wiring, size_t);

class __SidePort : public Stream {
  enum { AVAILABLE, PEEK, READ };
  byte wiring[2], part;
  long baud;
 public:
  __SidePort(byte receivePin, byte transmitPin = 200) : wiring{receivePin, transmitPin} {}
  void begin(long rate) { baud = rate; part = __softserial(this, wiring, 2); }
  void end() { baud = 0; }
  int available() { return baud ? __ask(part, AVAILABLE) : 0; }
  int peek() { return available() ? __ask(part, PEEK) : -1; }
  int read() { return available() ? __tell(part, READ) : -1; }
  size_t write(byte) { return baud && (_delay_us(1e7 / baud), true); }
  __WRITE_TEXT __WRITE_BYTES
  operator bool() { return true; }
};

// A Mega's. A part is attached only by begin(), and on no pin that an Uno has.
__SidePort Serial1(201), Serial2(202), Serial3(203);
