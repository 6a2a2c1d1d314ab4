// virtuabotixRTC, for the DS1302. Whatever pins it names, it reaches the one clock.

#include <__clock.h>

struct virtuabotixRTC : __Clock {
  byte seconds, minutes, hours, dayofweek, dayofmonth, month;
  int year;
  virtuabotixRTC(byte, byte, byte) {}
  void setDS1302Time(byte second, byte minute, byte hour, byte weekday, byte day, byte month, int year) {
    __set(__seconds(year, month, day, hour, minute, second));
    __write(3, weekday);
  }
  void updateTime() {
    unsigned long time = __get();
    seconds = __dateField(time, __SECOND), minutes = __dateField(time, __MINUTE), hours = __dateField(time, __HOUR);
    dayofweek = __read(3), dayofmonth = __dateField(time, __DAY), month = __dateField(time, __MONTH), year = __dateField(time, __YEAR);
  }
};
