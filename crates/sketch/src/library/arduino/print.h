// Print, from which displays and ports derive, and Stream, which reads too.

#define BIN 2
#define OCT 8
#define DEC 10
#define HEX 16

class Print;
struct Printable { virtual size_t printTo(Print &) const = 0; };

#define __PRINT(parameters, call) \
  size_t print parameters { return call; } \
  size_t println parameters { size_t count = call; return count + println(); }

class Print {
  size_t __all(String text) { return write((const byte *)text.c_str(), text.length()); }
  size_t __number(unsigned long n, int base, bool isSigned) {
    if (!base) return write((byte)n);
    return __all(isSigned && base == 10 ? String((long)n) : __upper(__digits(n, base < 2 ? 10 : base)));
  }
 public:
  virtual size_t write(byte) = 0;
  virtual size_t write(const byte *bytes, size_t count) {
    size_t written = 0;
    while (count--) written += write(*bytes++);
    return written;
  }
  size_t write(const char *text) { return __all(text); }
  size_t write(const char *bytes, size_t count) { return write((const byte *)bytes, count); }
  virtual int availableForWrite() { return 0; }
  virtual void flush() {}
  size_t println() { return __all("\r\n"); }
  __PRINT((const char *text), __all(text))
  __PRINT((const __FlashStringHelper *text), __all(text))
  __PRINT((String text), __all(text))
  __PRINT((char c), write((byte)c))
  __PRINT((byte n, int base = 10), __number(n, base, false))
  __PRINT((int n, int base = 10), __number(n, base, true))
  __PRINT((unsigned n, int base = 10), __number(n, base, false))
  __PRINT((long n, int base = 10), __number(n, base, true))
  __PRINT((unsigned long n, int base = 10), __number(n, base, false))
  __PRINT((float n, int places = 2), __all(__printed(n, places)))
  __PRINT((const Printable &it), it.printTo(*this))
};

// For a class in which write(0) is not ambiguous, as it is where a null pointer fits too.
#define __WRITE_TEXT size_t write(String text) { return print(text); }
#define __WRITE_BYTES size_t write(const void *bytes, size_t count) { return Print::write((const byte *)bytes, count); }

class Stream : public Print {
  // The next byte, left unread, or -1 once the timeout has passed.
  int __await() {
    unsigned long start = millis();
    while (!available() && millis() - start < _timeout) delayMicroseconds(100);
    return peek();
  }
  String __until(int last, size_t most) {
    String text;
    for (int c; text.length() < most && __await() >= 0 && (c = read()) != last;) text += __letter(c);
    return text;
  }
  size_t __into(void *to, int last, size_t most) {
    String text = __until(last, most);
    memmove(to, text.c_str(), text.length());
    return text.length();
  }
  String __digitsOf(bool takesPoint) {
    String text;
    for (int c; (c = __await()) >= 0; read()) {
      if (isdigit(c) || c == '-' && !text.length() || c == '.' && takesPoint) text += (char)c;
      else if (text.length()) break;
    }
    return text;
  }
 protected:
  unsigned long _timeout = 1000;
 public:
  virtual int available() = 0;
  virtual int read() = 0;
  virtual int peek() = 0;
  void setTimeout(unsigned long ms) { _timeout = ms; }
  unsigned long getTimeout() { return _timeout; }
  String readString() { return __until(-1, -1); }
  String readStringUntil(byte last) { return __until(last, -1); }
  size_t readBytes(void *to, size_t most) { return __into(to, -1, most); }
  size_t readBytesUntil(byte last, void *to, size_t most) { return __into(to, last, most); }
  long parseInt() { return __digitsOf(false).toInt(); }
  float parseFloat() { return __digitsOf(true).toFloat(); }
  bool find(String wanted) { return findUntil(wanted, ""); }
  bool findUntil(String wanted, String end) {
    for (String last; !last.endsWith(wanted); last.remove(0, last.length() > wanted.length() + end.length())) {
      if (end.length() && last.endsWith(end) || __await() < 0) return false;
      last += (char)read();
    }
    return true;
  }
};
