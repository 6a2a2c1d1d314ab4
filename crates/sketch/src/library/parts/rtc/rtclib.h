// Adafruit's RTClib, without alarms.

#include <__clock.h>

#define SECONDS_FROM_1970_TO_2000 946684800
#define SECONDS_PER_DAY 86400L

class TimeSpan {
  long total;
 public:
  TimeSpan(long seconds = 0) : total(seconds) {}
  TimeSpan(int days, int8_t hours, int8_t minutes, int8_t seconds) : total(days * SECONDS_PER_DAY + hours * 3600L + minutes * 60L + seconds) {}
  int days() const { return total / SECONDS_PER_DAY; }
  int8_t hours() const { return total / 3600 % 24; }
  int8_t minutes() const { return total / 60 % 60; }
  int8_t seconds() const { return total % 60; }
  long totalseconds() const { return total; }
  TimeSpan operator+(const TimeSpan &other) const { return total + other.total; }
  TimeSpan operator-(const TimeSpan &other) const { return total - other.total; }
};

#define __COMPARE(mark) bool operator mark(const DateTime &other) const { return time mark other.time; }

class DateTime {
  unsigned long time;
  static String two(int number) { return String(100 + number % 100).substring(1); }
 public:
  enum timestampOpt { TIMESTAMP_FULL, TIMESTAMP_TIME, TIMESTAMP_DATE };
  DateTime(unsigned long seconds = SECONDS_FROM_1970_TO_2000) : time(seconds) {}
  DateTime(unsigned year, byte month, byte day, byte hour = 0, byte minute = 0, byte second = 0)
      : time(__seconds(year < 2000 ? year + 2000 : year, month, day, hour, minute, second)) {}
  // As in "Jan  1 2026" and "12:00:00".
  DateTime(String date, String clock) {
    byte month = 1;
    while (month < 12 && strncmp(date.c_str(), __MONTH_NAMES[month - 1], 3)) month++;
    time = __seconds(date.substring(7).toInt(), month, date.substring(4).toInt(), clock.toInt(), clock.substring(3).toInt(), clock.substring(6).toInt());
  }
  bool isValid() const { return time >= SECONDS_FROM_1970_TO_2000; }
  unsigned year() const { return __dateField(time, __YEAR); }
  byte month() const { return __dateField(time, __MONTH); }
  byte day() const { return __dateField(time, __DAY); }
  byte hour() const { return __dateField(time, __HOUR); }
  byte minute() const { return __dateField(time, __MINUTE); }
  byte second() const { return __dateField(time, __SECOND); }
  byte dayOfTheWeek() const { return __dateField(time, __WEEKDAY); }
  // Its name in older versions.
  byte dayOfWeek() const { return dayOfTheWeek(); }
  byte twelveHour() const { return (hour() + 11) % 12 + 1; }
  byte isPM() const { return hour() >= 12; }
  unsigned long unixtime() const { return time; }
  unsigned long secondstime() const { return time - SECONDS_FROM_1970_TO_2000; }
  char *toString(char *pattern) const {
    String text = pattern;
    bool isOfTwelve = text.indexOf("AP") >= 0 || text.indexOf("ap") >= 0;
    text.replace("hh", two(isOfTwelve ? twelveHour() : hour())), text.replace("mm", two(minute())), text.replace("ss", two(second()));
    text.replace("YYYY", String(year())), text.replace("YY", two(year()));
    text.replace("AP", isPM() ? "PM" : "AM"), text.replace("ap", isPM() ? "pm" : "am");
    text.replace("DDD", String(__DAY_NAMES[dayOfTheWeek()]).substring(0, 3)), text.replace("DD", two(day()));
    text.replace("MMM", String(__MONTH_NAMES[month() - 1]).substring(0, 3)), text.replace("MM", two(month()));
    return strcpy(pattern, text.c_str());
  }
  String timestamp(timestampOpt part = TIMESTAMP_FULL) const {
    char pattern[] = "YYYY-MM-DDThh:mm:ss";
    return String(toString(pattern)).substring(part == TIMESTAMP_TIME ? 11 : 0, part == TIMESTAMP_DATE ? 10 : 19);
  }
  DateTime operator+(const TimeSpan &span) const { return time + span.totalseconds(); }
  DateTime operator-(const TimeSpan &span) const { return time - span.totalseconds(); }
  TimeSpan operator-(const DateTime &other) const { return (long)(time - other.time); }
  __COMPARE(<) __COMPARE(>) __COMPARE(<=) __COMPARE(>=) __COMPARE(==) __COMPARE(!=)
};

enum { DS1307_OFF, DS3231_OFF = 0x1C };

struct __RtcLibClock : __Clock {
  // The square wave is never on, so only turning it off is known.
  static void writeSqwPinMode(byte) {}
  static bool begin(TwoWire * = 0) { return Wire.begin(), __transmit(ADDRESS, 0, 0); }
  static DateTime now() { return __get(); }
  static void adjust(const DateTime &time) { __set(time.unixtime()); }
};
struct RTC_DS1307 : __RtcLibClock {
  static byte isrunning() { return !__hasStopped(); }
  byte readnvram(byte at) { return __read(8 + at); }
  void writenvram(byte at, byte value) { __write(8 + at, value); }
};
struct RTC_DS3231 : __RtcLibClock {
  static bool lostPower() { return __hasStopped(); }
  static float getTemperature() { return (int8_t)__read(CELSIUS); }
  void disable32K() {}
};
struct RTC_PCF8523 : RTC_DS3231 {
  bool initialized() { return !lostPower(); }
  void start() {}
};
typedef RTC_PCF8523 RTC_PCF8563;

class RTC_Millis {
  unsigned long start;
 public:
  void adjust(const DateTime &time) { start = time.unixtime() - millis() / 1000; }
  void begin(const DateTime &time) { adjust(time); }
  DateTime now() { return start + millis() / 1000; }
};
