// What the clock libraries share: the calendar, and the chip's registers.

byte __rtc(void *owner, const byte *wiring, size_t);
unsigned long __seconds(unsigned year, byte month, byte day, byte hour, byte minute, byte second);
enum __Field { __YEAR, __MONTH, __DAY, __HOUR, __MINUTE, __SECOND, __WEEKDAY };
int __dateField(unsigned long seconds, byte field);
const char __MONTH_NAMES[][10] = {"January", "February", "March", "April", "May", "June", "July", "August", "September", "October", "November", "December"};
const char __DAY_NAMES[][10] = {"Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"};

class __Clock {
 protected:
  enum { ADDRESS = 0x68, STATUS = 0x0F, CELSIUS = 0x11 };
  static byte __bcd(byte number) { return number / 10 * 16 + number % 10; }
  static byte __decimal(byte bcd) { return bcd / 16 * 10 + bcd % 16; }
  static void __read(byte first, byte *bytes, byte count) { __transmit(ADDRESS, &first, 1); __request(ADDRESS, bytes, count); }
  static byte __read(byte at) { byte value; return __read(at, &value, 1), value; }
  static void __write(byte at, byte value) { byte bytes[] = {at, value}; __transmit(ADDRESS, bytes, 2); }
  static bool __hasStopped() { return __read(STATUS) & 0x80; }
  static unsigned long __get() {
    byte all[7];
    __read(0, all, 7);
    for (byte &it : all) it = __decimal(it);
    return __seconds(2000 + all[6], all[5], all[4], all[2], all[1], all[0] % 80);
  }
  static void __set(unsigned long time) {
    byte bytes[8] = {0}, order[] = {__SECOND, __MINUTE, __HOUR, __WEEKDAY, __DAY, __MONTH, __YEAR};
    for (byte at = 0; at < 7; at++) bytes[at + 1] = __bcd(__dateField(time, order[at]) % 100 + (order[at] == __WEEKDAY));
    __transmit(ADDRESS, bytes, 8);
    __write(STATUS, 0);
  }
 public:
  __Clock() { __rtc(this, 0, 0); }
};
