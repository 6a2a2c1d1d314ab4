#include "gauge.h"

const int TABLE[] = {4, 8};
int Gauge::made = 0;
static int helper() { return 2; }

Gauge::Gauge(byte level, byte offset) : level(level + offset) { made++, shared++; }
int Gauge::read() const { return level * SCALE + helper(); }
