// Adafruit_NeoPixel.

enum { NEO_RGB = 6, NEO_GRB = 82, NEO_RGBW = 198, NEO_GRBW = 210, NEO_KHZ800 = 0, NEO_KHZ400 = 256 };
byte __neopixel(void *owner, const byte *wiring, size_t);

class Adafruit_NeoPixel {
  enum { SHOWN = 32 };
  unsigned count;
  unsigned long *colours;
  byte pin, part, brightness = 255;
 public:
  Adafruit_NeoPixel(unsigned length, int pin = 6, unsigned = NEO_GRB) : colours(new unsigned long[length]), pin(pin) {
    count = colours ? length : 0;
    byte wiring[] = {pin, min(count, SHOWN)};
    part = __neopixel(this, wiring, 2);
  }
  void begin() { pinMode(pin, OUTPUT); }
  void show() {
    for (byte at = 0; at < min(count, SHOWN); at++) __tell(part, at, brightness ? colours[at] : 0);
    _delay_us(30.0 * count + 300);
  }
  unsigned numPixels() { return count; }
  void setBrightness(byte level) { brightness = level; }
  byte getBrightness() { return brightness; }
  void setPixelColor(unsigned at, unsigned long colour) { if (at < count) colours[at] = colour; }
  void setPixelColor(unsigned at, byte red, byte green, byte blue, byte = 0) { setPixelColor(at, Color(red, green, blue)); }
  unsigned long getPixelColor(unsigned at) { return at < count ? colours[at] : 0; }
  void fill(unsigned long colour = 0, unsigned first = 0, unsigned length = 0) {
    for (unsigned at = first; at < count && (!length || at < first + length); at++) colours[at] = colour;
  }
  void clear() { fill(); }
  static unsigned long Color(byte red, byte green, byte blue, byte = 0) { return (unsigned long)red << 16 | word(green, blue); }
  static byte gamma8(byte level) { return pow(level / 255.0, 2.6) * 255 + 0.5; }
  static unsigned long gamma32(unsigned long colour) { return Color(gamma8(colour >> 16), gamma8(colour >> 8), gamma8(colour)); }
  static unsigned long ColorHSV(unsigned hue, byte saturation = 255, byte value = 255) {
    unsigned long colour = 0;
    for (int turn = 5; turn > 0; turn -= 2) {
      float sixth = fmod(turn + hue * 6.0 / 65536, 6);
      colour = colour << 8 | (byte)(value * (1 - saturation / 255.0 * constrain(min(sixth, 4 - sixth), 0, 1)) + 0.5);
    }
    return colour;
  }
};
