union Number { float real; unsigned long whole; byte bytes[4]; };
struct Flags { byte on : 1, mode : 3; int offset : 5; unsigned : 2; unsigned long wide : 20; bool last : 1; };
struct Packet {
  byte kind;
  union { int reading; struct { byte low, high; }; };
};
typedef union { byte all; struct { byte first : 4, second : 4; } parts; } Nibbles;
struct Options { int width; char fill; long count; };

void check() {
  Number number = {1.5};
  P(number.whole); P(number.bytes[3]); P(sizeof number);
  Flags flags = {1, 5, -3, 99999, true};
  P(flags.mode); P(flags.offset); P(flags.wide); P(sizeof flags);
  flags.mode += 4; flags.offset = 17; flags.on++; flags.wide <<= 4;
  P(flags.mode); P(flags.offset); P(flags.on); P(flags.wide); P(flags.last);
  Packet packet;
  packet.reading = 0x1234;
  P(packet.low); P(packet.high); P(sizeof packet);
  Nibbles nibbles;
  nibbles.all = 0xA5;
  P(nibbles.parts.first); P(nibbles.parts.second);
  Options options = {.width = 4, .fill = '-'};
  P(options.fill); P(options.count);
}
