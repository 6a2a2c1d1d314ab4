// Runs an exported ESPHome display on ESPHome's own LCD driver, and prints its bus traffic as JSON.
// The headers of ESPHome's core are left empty, and this file has the little that the driver needs.

#include <cstdarg>
#include <cstdint>
#include <cstdio>
#include <string>

#define HOT
#define ESP_LOGW(...)
#define id(name) name

static uint64_t now_us;
static uint32_t millis() { return now_us / 1000; }
static void delayMicroseconds(uint32_t us) {
  now_us += us;
  printf("[\"wait\",%u000],", us);
}
static void delay(uint32_t ms) { delayMicroseconds(1000 * ms); }

namespace setup_priority { const float PROCESSOR = 0; }
struct ESPTime { size_t strftime(char *, size_t, const char *) { return 0; } };
struct PollingComponent {
  virtual void setup() = 0;
  virtual void update() = 0;
  virtual float get_setup_priority() const = 0;
};

#include "lcd_display.cpp"

using esphome::lcd_base::LCDDisplay;
// ADDRESS, UPDATE_MS, configure(it), every_two_seconds() and draw(it).
#include "export.h"

struct Backpack : LCDDisplay {
  bool is_four_bit_mode() override { return true; }
  void call_writer() override { draw(*this); }
  void write_n_bits(uint8_t value, uint8_t) override { pulse(value << 4); }
  void send(uint8_t value, bool rs) override {
    pulse((value & 0xF0) | rs);
    pulse(value << 4 | rs);
  }
  void pulse(uint8_t port) {
    for (int e : {0, 4, 0}) ::printf("[\"i2c\",%d,%d],", ADDRESS, port | e | 8);
  }
};

int main() {
  printf("[");
  Backpack display;
  configure(display);
  display.setup();
  for (uint32_t turns = 0; millis() < 5000; delay(UPDATE_MS)) {
    for (; turns < millis() / 2000; turns++) every_two_seconds();
    display.update();
  }
  printf("[\"wait\",0]]");
}
