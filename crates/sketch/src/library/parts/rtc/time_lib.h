// Michael Margolis's Time, a clock that counts millis().

#include <__clock.h>

#define SECS_PER_MIN 60UL
#define SECS_PER_HOUR 3600UL
#define SECS_PER_DAY 86400UL
#define numberOfSeconds(time) ((time) % SECS_PER_MIN)
#define numberOfMinutes(time) ((time) / SECS_PER_MIN % 60)
#define numberOfHours(time) (elapsedSecsToday(time) / SECS_PER_HOUR)
#define elapsedDays(time) ((time) / SECS_PER_DAY)
#define elapsedSecsToday(time) ((time) % SECS_PER_DAY)
#define previousMidnight(time) (elapsedDays(time) * SECS_PER_DAY)
#define tmYearToCalendar(year) ((year) + 1970)
#define CalendarYrToTm(year) ((year) - 1970)
#define tmYearToY2k(year) ((year) - 30)
#define y2kYearToTm(year) ((year) + 30)

typedef unsigned long time_t;
enum timeStatus_t { timeNotSet, timeNeedsSync, timeSet };
typedef struct { byte Second, Minute, Hour, Wday, Day, Month, Year; } tmElements_t, TimeElements;

time_t __timeBase, (*__timeSource)();
unsigned long __timeSetAt, __timeInterval = 300;
timeStatus_t __timeStatus;

void setTime(time_t time) { __timeBase = time, __timeSetAt = millis(), __timeStatus = timeSet; }
void setTime(int hour, int minute, int second, int day, int month, int year) {
  setTime(__seconds(year > 99 ? year : year + 2000, month, day, hour, minute, second));
}
time_t now() {
  if (__timeSource && (millis() - __timeSetAt) / 1000 >= __timeInterval) {
    if (time_t time = __timeSource()) setTime(time);
  }
  return __timeBase + (millis() - __timeSetAt) / 1000;
}
void adjustTime(long seconds) { __timeBase += seconds; }
void setSyncProvider(time_t (*source)()) { if (time_t time = (__timeSource = source)()) setTime(time); }
void setSyncInterval(time_t seconds) { __timeInterval = seconds; }
timeStatus_t timeStatus() { return __timeStatus; }

int year(time_t time = now()) { return __dateField(time, __YEAR); }
int month(time_t time = now()) { return __dateField(time, __MONTH); }
int day(time_t time = now()) { return __dateField(time, __DAY); }
int hour(time_t time = now()) { return __dateField(time, __HOUR); }
int minute(time_t time = now()) { return __dateField(time, __MINUTE); }
int second(time_t time = now()) { return __dateField(time, __SECOND); }
int weekday(time_t time = now()) { return __dateField(time, __WEEKDAY) + 1; }
int hourFormat12(time_t time = now()) { return (hour(time) + 11) % 12 + 1; }
byte isPM(time_t time = now()) { return hour(time) >= 12; }
byte isAM(time_t time = now()) { return !isPM(time); }
time_t makeTime(const tmElements_t &it) { return __seconds(it.Year + 1970, it.Month, it.Day, it.Hour, it.Minute, it.Second); }
void breakTime(time_t time, tmElements_t &to) { to = {second(time), minute(time), hour(time), weekday(time), day(time), month(time), year(time) - 1970}; }

char *__timeName(const char *name, size_t length) {
  static char text[10];
  return strlcpy(text, name, length + 1), text;
}
char *monthStr(byte month) { return __timeName(__MONTH_NAMES[(month + 11) % 12], 9); }
char *monthShortStr(byte month) { return __timeName(__MONTH_NAMES[(month + 11) % 12], 3); }
char *dayStr(byte day) { return __timeName(__DAY_NAMES[(day + 6) % 7], 9); }
char *dayShortStr(byte day) { return __timeName(__DAY_NAMES[(day + 6) % 7], 3); }
