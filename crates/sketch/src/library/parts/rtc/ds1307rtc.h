// DS1307RTC, which goes with the Time library.

#include <TimeLib.h>

struct DS1307RTC : __Clock {
  DS1307RTC() { Wire.begin(); }
  static time_t get() { return __get(); }
  static bool set(time_t time) { return __set(time), true; }
  static bool read(tmElements_t &time) { return breakTime(get(), time), true; }
  static bool write(tmElements_t &time) { return set(makeTime(time)); }
  static bool chipPresent() { return __transmit(ADDRESS, 0, 0); }
} RTC;
