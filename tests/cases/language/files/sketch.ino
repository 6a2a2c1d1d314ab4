#include "gauge.h"

int shared = 5;
static int helper() { return 1; }

void check() {
  Gauge gauge(3);
  P(gauge.read()); P(Gauge::made); P(helper()); P(fromTab()); P(tools::clamp(300)); P(shared); P(TABLE[1]);
}
