#pragma once
#include <Arduino.h>

#define SCALE 10
extern int shared;
extern const int TABLE[];
int fromTab();

class Gauge {
 public:
  static int made;
  Gauge(byte level, byte offset = 1);
  int read() const;

 private:
  byte level;
};

namespace tools {
inline byte clamp(int n) { return min(n, 255); }
}
