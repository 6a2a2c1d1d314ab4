// Henning Karlsen's DS1307 and DS1302. Whatever pins they name, they reach the one clock.

#include <__clock.h>

enum { FORMAT_SHORT = 1, FORMAT_LONG };
enum { FORMAT_LITTLEENDIAN = 1, FORMAT_BIGENDIAN, FORMAT_MIDDLEENDIAN };
enum { MONDAY = 1, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY, SATURDAY, SUNDAY };
enum { SQW_RATE_1, SQW_RATE_4K, SQW_RATE_8K, SQW_RATE_32K };

struct Time { byte hour, min, sec, date, mon; unsigned year; byte dow; };

class DS1307 : protected __Clock {
  char timeText[9], dateText[11], dayText[10], monthText[10];
 public:
  DS1307() {}
  DS1307(byte, byte, byte = 0) { Wire.begin(); setDOW(); }
  void begin() {}
  void halt(bool) {}
  void writeProtect(bool) {}
  void setSQWRate(int) {}
  void enableSQW(bool) {}
  Time getTime() {
    byte all[7];
    __read(0, all, 7);
    for (byte &it : all) it = __decimal(it);
    return {all[2], all[1], all[0], all[4], all[5], 2000 + all[6], all[3]};
  }
  void setTime(byte hour, byte minute, byte second) { __write(2, __bcd(hour)), __write(1, __bcd(minute)), __write(0, __bcd(second)); }
  void setDate(byte day, byte month, unsigned year) {
    if (day && day <= 31 && month && month <= 12 && year >= 2000) __write(6, __bcd(year % 100)), __write(5, __bcd(month)), __write(4, __bcd(day));
  }
  void setDOW(byte day) { __write(3, day); }
  void setDOW() { setDOW((__dateField(__get(), __WEEKDAY) + 6) % 7 + 1); }
  float getTemp() { return (int8_t)__read(CELSIUS); }
  long getUnixTime(Time it) { return __seconds(it.year, it.mon, it.date, it.hour, it.min, it.sec); }
  char *getTimeStr(byte format = FORMAT_LONG) {
    Time it = getTime();
    return snprintf(timeText, format == FORMAT_LONG ? 9 : 6, "%02d:%02d:%02d", it.hour, it.min, it.sec), timeText;
  }
  char *getDateStr(byte format = FORMAT_LONG, byte order = FORMAT_LITTLEENDIAN, char mark = '.') {
    Time it = getTime();
    int year = format == FORMAT_LONG ? it.year : it.year % 100, first = order == FORMAT_BIGENDIAN ? year : it.date;
    bool isMonthFirst = order == FORMAT_MIDDLEENDIAN;
    snprintf(dateText, 11, "%02d%c%02d%c%02d", isMonthFirst ? it.mon : first, mark, isMonthFirst ? it.date : it.mon, mark, order == FORMAT_BIGENDIAN ? it.date : year);
    return dateText;
  }
  char *getDOWStr(byte format = FORMAT_LONG) { return strlcpy(dayText, __DAY_NAMES[getTime().dow % 7], format == FORMAT_LONG ? 10 : 4), dayText; }
  char *getMonthStr(byte format = FORMAT_LONG) { return strlcpy(monthText, __MONTH_NAMES[(getTime().mon + 11) % 12], format == FORMAT_LONG ? 10 : 4), monthText; }
};
typedef DS1307 DS1302;
