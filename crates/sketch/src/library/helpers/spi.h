// SPI, with nothing that answers on it.

enum { SPI_MODE0, SPI_MODE1 = 4, SPI_MODE2 = 8, SPI_MODE3 = 12 };
enum { SPI_CLOCK_DIV4, SPI_CLOCK_DIV16, SPI_CLOCK_DIV64, SPI_CLOCK_DIV128, SPI_CLOCK_DIV2, SPI_CLOCK_DIV8, SPI_CLOCK_DIV32 };
struct SPISettings { SPISettings(unsigned long = 0, byte = 0, byte = 0) {} };

struct SPIClass {
  static void begin() {}
  static void end() {}
  static void beginTransaction(SPISettings) {}
  static void endTransaction() {}
  static void setBitOrder(byte) {}
  static void setDataMode(byte) {}
  static void setClockDivider(byte) {}
  static byte transfer(byte) { return delayMicroseconds(2), 0; }
  static unsigned transfer16(unsigned) { return delayMicroseconds(4), 0; }
} SPI;
