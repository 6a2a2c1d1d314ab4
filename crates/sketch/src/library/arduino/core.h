// Types, constants, memory, time and pins. A function with no body is in core.rs.

#define ARDUINO 10819
#define ARDUINO_AVR_UNO 1
#define ARDUINO_ARCH_AVR 1
#define __AVR__ 1
#define __AVR_ATmega328P__ 1
#define __cplusplus 201103L
#define F_CPU 16000000L
#define clockCyclesPerMicrosecond() 16L
#define offsetof(type, member) ((size_t)&((type *)0)->member)
// A sketch gives the same display whenever it is run.
#define __DATE__ "Jan  1 2026"
#define __TIME__ "12:00:00"
#define __FILE__ "sketch.ino"
#define __attribute__(ignored)

typedef unsigned char byte, uint8_t;
typedef signed char int8_t;
typedef int int16_t;
typedef unsigned word, uint16_t, size_t;
typedef long int32_t;
typedef unsigned long uint32_t;
typedef long long int64_t;
typedef unsigned long long uint64_t;
typedef bool boolean;
typedef int ptrdiff_t, intptr_t;
typedef unsigned uintptr_t;
typedef byte uint_fast8_t;
typedef unsigned uint_fast16_t;
typedef float float_t, double_t;
typedef __String String, StringSumHelper;
namespace std {}

#define INT8_MAX 127
#define UINT8_MAX 255
#define INT16_MAX 32767
#define UINT16_MAX 65535U
#define INT32_MAX 2147483647L
#define UINT32_MAX 4294967295UL
#define INT_MAX INT16_MAX
#define INT_MIN (-INT_MAX - 1)
#define UINT_MAX UINT16_MAX
#define LONG_MAX INT32_MAX
#define LONG_MIN (-LONG_MAX - 1)
#define ULONG_MAX UINT32_MAX

#define NULL 0
#define nullptr 0
#define LOW 0x0
#define HIGH 0x1
#define INPUT 0x0
#define OUTPUT 0x1
#define INPUT_PULLUP 0x2
#define LED_BUILTIN 13
#define EXTERNAL 0
#define DEFAULT 1
#define INTERNAL 3
#define LSBFIRST 0
#define MSBFIRST 1
#define CHANGE 1
#define FALLING 2
#define RISING 3
const byte A0 = 14, A1 = 15, A2 = 16, A3 = 17, A4 = 18, A5 = 19, A6 = 20, A7 = 21, SDA = 18, SCL = 19;
// A Mega has these too.
enum { A8 = 62, A9, A10, A11, A12, A13, A14, A15 };
const byte SS = 10, MOSI = 11, MISO = 12, SCK = 13;

// There is one memory here, and a pointer knows whether it is into flash.
void *__fromFlash(const void *), *__toFlash(const void *);
#define PROGMEM __progmem
#define PGM_P const char *
#define PSTR(text) ((const char *)__toFlash(text))
#define F(text) ((const __FlashStringHelper *)(text))
class __FlashStringHelper;
#define __IN_FLASH(type, at) (*(type *)__fromFlash((const void *)(at)))
#define pgm_read_byte(at) __IN_FLASH(byte, at)
#define pgm_read_word(at) __IN_FLASH(unsigned, at)
#define pgm_read_dword(at) __IN_FLASH(unsigned long, at)
#define pgm_read_float(at) __IN_FLASH(float, at)
#define pgm_read_ptr(at) __IN_FLASH(void *, at)
#define pgm_read_byte_near pgm_read_byte
#define pgm_read_word_near pgm_read_word
#define pgm_read_dword_near pgm_read_dword
#define pgm_read_float_near pgm_read_float

typedef char *va_list;
#define va_start(list, last) ((list) = __arguments)
#define va_arg(list, type) (*(type *)(((list) += sizeof(type)) - sizeof(type)))
#define va_end(list)

void *malloc(size_t), free(void *), *memmove(void *, const void *, size_t);
size_t __extent(const void *);
void *calloc(size_t count, size_t size) { return malloc(count * size); }
void *realloc(void *old, size_t size) {
  void *block = malloc(size);
  if (block && old) memmove(block, old, size < __extent(old) ? size : __extent(old)), free(old);
  return block;
}
// What new[] and delete[] become.
template <class T> void __startElement(T *element) { __construct(element); }
void *__newArray(size_t count, size_t stride, size_t start) {
  byte *all = (long)count * stride > UINT_MAX ? 0 : (byte *)malloc(count * stride);
  for (size_t at = 0; all && start && at < count; at++) ((void (*)(void *))start)(all + at * stride);
  return all;
}
void __endArray(void *all, size_t stride, size_t end) {
  for (size_t at = __extent(all) / stride; at--;) ((void (*)(void *))end)((byte *)all + at * stride);
}

unsigned long millis(), micros();
void delay(unsigned long), delayMicroseconds(unsigned), _delay_us(float);
void _delay_ms(float ms) { _delay_us(ms * 1000); }
void yield() {}

// A control is labelled with the name that a sketch gives for a parameter with "pin" in its own.
void pinMode(byte pin, byte), digitalWrite(byte pin, byte), analogWrite(byte pin, int);
int digitalRead(byte pin), analogRead(byte pin);
void analogReference(byte) {}
void shiftOut(byte dataPin, byte clockPin, byte order, byte bits) {
  for (byte at = 0; at < 8; at++) {
    digitalWrite(dataPin, bits >> (order == LSBFIRST ? at : 7 - at) & 1);
    digitalWrite(clockPin, HIGH);
    digitalWrite(clockPin, LOW);
  }
}
byte shiftIn(byte dataPin, byte clockPin, byte order) {
  byte bits = 0;
  for (byte at = 0; at < 8; at++) {
    digitalWrite(clockPin, HIGH);
    bits |= digitalRead(dataPin) << (order == LSBFIRST ? at : 7 - at);
    digitalWrite(clockPin, LOW);
  }
  return bits;
}

#define NOT_AN_INTERRUPT -1
enum { INT0, INT1 };
int digitalPinToInterrupt(byte pin) { return pin == 2 || pin == 3 ? pin - 2 : NOT_AN_INTERRUPT; }
void attachInterrupt(byte, void (*)(), int), interrupts(), noInterrupts();
void detachInterrupt(byte number) { attachInterrupt(number, 0, LOW); }
void __restart() { ((void (*)())0)(); }
void exit(int) { for (noInterrupts();;) delay(-1); }
void abort() { exit(1); }
#define sei interrupts
#define cli noInterrupts

// A part's library makes a request of it. Only what is told can change the part.
long __ask(byte part, byte request, long value = 0), __tell(byte part, byte request, long value = 0);

// These are macros in Arduino too: they take any type, and evaluate their arguments twice.
#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) > (b) ? (a) : (b))
#define abs(n) ((n) > 0 ? (n) : -(n))
#define sq(n) ((n) * (n))
#define constrain(n, least, most) ((n) < (least) ? (least) : (n) > (most) ? (most) : (n))
#define round(n) ((long)((n) >= 0 ? (n) + 0.5 : (n) - 0.5))
#define radians(angle) ((angle) * DEG_TO_RAD)
#define degrees(angle) ((angle) * RAD_TO_DEG)
#define _BV(at) (1 << (at))
#define bit(at) (1UL << (at))
#define bitRead(n, at) ((n) >> (at) & 1)
#define bitSet(n, at) ((n) |= bit(at))
#define bitClear(n, at) ((n) &= ~bit(at))
#define bitToggle(n, at) ((n) ^= bit(at))
#define bitWrite(n, at, on) ((on) ? bitSet(n, at) : bitClear(n, at))
#define lowByte(n) ((byte)(n))
#define highByte(n) ((byte)((n) >> 8))
#define word(...) makeWord(__VA_ARGS__)
unsigned makeWord(unsigned whole) { return whole; }
unsigned makeWord(byte high, byte low) { return high * 256u + low; }
