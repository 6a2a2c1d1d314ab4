// TimerOne, MsTimer2, avr/wdt.h, avr/sleep.h and util/atomic.h.

enum { __TIMER1, __TIMER2, __WATCHDOG };
// A period of 0 stops it. The null function restarts the sketch.
void __timer(byte number, void (*)(), unsigned long us), __idle();
byte __interruptCount();

class TimerOne {
  void (*handler)();
  unsigned long period = 1000000;
 public:
  void initialize(unsigned long us = 1000000) { setPeriod(us); }
  void setPeriod(unsigned long us) { period = constrain(us, 1, 8388480); start(); }
  void attachInterrupt(void (*function)(), unsigned long us = 0) { handler = function; setPeriod(us ? us : period); }
  void detachInterrupt() { attachInterrupt(0); }
  void start() { __timer(__TIMER1, handler, handler ? period : 0); }
  void restart() { start(); }
  void resume() { start(); }
  void stop() { __timer(__TIMER1, 0, 0); }
  void pwm(byte pin, unsigned duty, unsigned long = 0) { analogWrite(pin, duty / 4); }
  void setPwmDuty(byte pin, unsigned duty) { pwm(pin, duty); }
  void disablePwm(byte pin) { pwm(pin, 0); }
} Timer1;

namespace MsTimer2 {
void (*func)();
unsigned long msecs;
void set(unsigned long ms, void (*function)()) { msecs = max(ms, 1), func = function; }
void start() { __timer(__TIMER2, func, func ? msecs * 1000 : 0); }
void stop() { __timer(__TIMER2, 0, 0); }
}

enum { WDTO_15MS, WDTO_30MS, WDTO_60MS, WDTO_120MS, WDTO_250MS, WDTO_500MS, WDTO_1S, WDTO_2S, WDTO_4S, WDTO_8S };
unsigned long __watchdogUs;
void wdt_reset() { __timer(__WATCHDOG, 0, __watchdogUs); }
void wdt_enable(byte length) { __watchdogUs = 16000UL << length; wdt_reset(); }
void wdt_disable() { __watchdogUs = 0; wdt_reset(); }

enum { SLEEP_MODE_IDLE, SLEEP_MODE_ADC, SLEEP_MODE_PWR_DOWN, SLEEP_MODE_PWR_SAVE, SLEEP_MODE_STANDBY = 6, SLEEP_MODE_EXT_STANDBY };
byte __sleepMode, __maySleep;
void set_sleep_mode(byte mode) { __sleepMode = mode; }
void sleep_enable() { __maySleep = true; }
void sleep_disable() { __maySleep = false; }
// The timer behind millis() ends an idle sleep, and only a handler ends a deeper one.
void sleep_cpu() {
  if (__sleepMode == SLEEP_MODE_IDLE) return delay(__maySleep);
  for (byte before = __interruptCount(); __maySleep && before == __interruptCount();) __idle();
}
void sleep_mode() { sleep_enable(); sleep_cpu(); sleep_disable(); }

enum { ATOMIC_RESTORESTATE, ATOMIC_FORCEON };
bool __areInterruptsOn();
struct __Atomic {
  bool turnsOn, isDone;
  __Atomic(bool isForced) : turnsOn(isForced || __areInterruptsOn()) { noInterrupts(); }
  ~__Atomic() { if (turnsOn) interrupts(); }
};
#define ATOMIC_BLOCK(after) for (__Atomic __block(after); !__block.isDone; __block.isDone = true)
