// The three libraries that are called DS3231: Henning Karlsen's, the Library Manager's and Korneliusz Jarzębski's.

#include <DS1307.h>
#include <RTClib.h>

struct RTCDateTime { unsigned year; byte month, day, hour, minute, second, dayOfWeek; unsigned long unixtime; };
struct RTClib { static DateTime now() { return RTC_DS3231::now(); } };

#define __REGISTER(name, at) \
  byte get##name() { return __decimal(__read(at)); } \
  void set##name(byte value) { __write(at, __bcd(value)); }

class DS3231 : public DS1307 {
  bool isOfTwelve;
  char formatted[65];
 public:
  DS3231() {}
  DS3231(byte sda, byte scl) : DS1307(sda, scl) {}
  bool begin() { return Wire.begin(), true; }

  __REGISTER(Second, 0) __REGISTER(Minute, 1) __REGISTER(DoW, 3) __REGISTER(Date, 4) __REGISTER(Year, 6)
  using DS1307::setDate;
  byte getHour(bool &hasTwelve, bool &isAfternoon) {
    DateTime time = __get();
    return hasTwelve = isOfTwelve, isAfternoon = time.isPM(), isOfTwelve ? time.twelveHour() : time.hour();
  }
  void setHour(byte hour) { __write(2, __bcd(hour)); }
  byte getMonth(bool &isNextCentury) { return isNextCentury = false, __decimal(__read(5)); }
  void setMonth(byte month) { __write(5, __bcd(month)); }
  void setClockMode(bool hasTwelve) { isOfTwelve = hasTwelve; }
  bool oscillatorCheck() { return !__hasStopped(); }
  float getTemperature() { return getTemp(); }

  void setDateTime(unsigned long time) { __set(time); setDOW(); }
  void setDateTime(String date, String clock) { setDateTime(DateTime(date, clock).unixtime()); }
  void setDateTime(unsigned year, byte month, byte day, byte hour, byte minute, byte second) { setDateTime(__seconds(year, month, day, hour, minute, second)); }
  RTCDateTime getDateTime() {
    DateTime it = __get();
    return {it.year(), it.month(), it.day(), it.hour(), it.minute(), it.second(), (it.dayOfTheWeek() + 6) % 7 + 1, it.unixtime()};
  }
  void forceConversion() {}
  float readTemperature() { return getTemp(); }
  // With the common letters of PHP's date().
  char *dateFormat(const char *pattern, RTCDateTime time) {
    const char letters[] = "dDmMyYHis", spellings[][5] = {"DD", "DDD", "MM", "MMM", "YY", "YYYY", "hh", "mm", "ss"};
    DateTime it = time.unixtime;
    String text;
    for (char c; (c = *pattern++);) {
      if (char *known = strchr(letters, c)) text += it.toString(strcpy(formatted, spellings[known - letters]));
      else if (c == 'l') text += __DAY_NAMES[it.dayOfTheWeek()];
      else if (c == 'F') text += __MONTH_NAMES[it.month() - 1];
      else if (c == 'h') text += String(100 + it.twelveHour()).substring(1);
      else if (c == 'j' || c == 'n' || c == 'G' || c == 'g') text += c == 'j' ? it.day() : c == 'n' ? it.month() : c == 'G' ? it.hour() : it.twelveHour();
      else if (c == 'A' || c == 'a') text += it.toString(strcpy(formatted, c == 'A' ? "AP" : "ap"));
      else text += c;
    }
    return text.toCharArray(formatted, sizeof formatted), formatted;
  }
};
