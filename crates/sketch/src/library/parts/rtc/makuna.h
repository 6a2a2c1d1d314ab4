// Michael Miller's Rtc, for the DS1302, DS1307 and DS3231.

#include <RTClib.h>

struct ThreeWire { ThreeWire(byte, byte, byte) {} };

struct RtcDateTime {
  DateTime __time;
  RtcDateTime(unsigned long since2000 = 0) : __time(since2000 + SECONDS_FROM_1970_TO_2000) {}
  RtcDateTime(unsigned year, byte month, byte day, byte hour, byte minute, byte second) : __time(year, month, day, hour, minute, second) {}
  RtcDateTime(String date, String clock) : __time(date, clock) {}
  bool IsValid() const { return __time.isValid(); }
  unsigned Year() const { return __time.year(); }
  byte Month() const { return __time.month(); }
  byte Day() const { return __time.day(); }
  byte Hour() const { return __time.hour(); }
  byte Minute() const { return __time.minute(); }
  byte Second() const { return __time.second(); }
  byte DayOfWeek() const { return __time.dayOfTheWeek(); }
  unsigned long TotalSeconds() const { return __time.secondstime(); }
  unsigned long Unix32Time() const { return __time.unixtime(); }
  operator unsigned long() const { return TotalSeconds(); }
};

struct RtcTemperature {
  int hundredths;
  float AsFloatDegC() { return hundredths / 100.0; }
  float AsFloatDegF() { return AsFloatDegC() * 1.8 + 32; }
  int AsCentiDegC() { return hundredths; }
};

template <class Bus> struct RtcDS1307 : __Clock {
  RtcDS1307(Bus &) {}
  void Begin() { Wire.begin(); }
  byte LastError() { return 0; }
  bool IsDateTimeValid() { return !__hasStopped(); }
  bool GetIsRunning() { return true; }
  void SetIsRunning(bool) {}
  bool GetIsWriteProtected() { return false; }
  void SetIsWriteProtected(bool) {}
  void Enable32kHzPin(bool) {}
  RtcDateTime GetDateTime() { return __get() - SECONDS_FROM_1970_TO_2000; }
  void SetDateTime(const RtcDateTime &time) { __set(time.Unix32Time()); }
  RtcTemperature GetTemperature() { return {100 * __read(CELSIUS)}; }
};
#define RtcDS1302 RtcDS1307
#define RtcDS3231 RtcDS1307
