// MFRC522, as far as a card's number. A card's memory is not there.

#include <SPI.h>

byte __rfid(void *owner, const byte *wiring, size_t);

class MFRC522 {
  enum { SIZE, BYTE, TAKE };
  byte part;
 public:
  enum PICC_Type { PICC_TYPE_UNKNOWN, PICC_TYPE_MIFARE_MINI = 3, PICC_TYPE_MIFARE_1K, PICC_TYPE_MIFARE_4K, PICC_TYPE_MIFARE_UL };
  struct MIFARE_Key { byte keyByte[6]; };
  struct Uid { byte size, uidByte[10], sak; } uid;
  enum { RxGain_max = 0x70 };
  MFRC522(byte selectPin = SS, byte resetPin = 255) : part(__rfid(this, &selectPin, 1)) {}
  void PCD_Init(byte = 0, byte = 0) { delay(50); }
  void PCD_SetAntennaGain(byte) {}
  void PICC_DumpDetailsToSerial(Uid *card) {
    Serial.print("Card UID:");
    for (byte at = 0; at < card->size; at++) Serial.print(card->uidByte[at] < 16 ? " 0" : " "), Serial.print(card->uidByte[at], HEX);
    Serial.println();
  }
  void PICC_DumpToSerial(Uid *card) { PICC_DumpDetailsToSerial(card); }
  void PCD_DumpVersionToSerial() { Serial.println("Firmware Version: 0x92 = v2.0"); }
  // With no card, it waits for an answer in vain.
  bool PICC_IsNewCardPresent() { return __ask(part, SIZE) || (delay(25), __ask(part, SIZE)); }
  bool PICC_ReadCardSerial() {
    if (!__ask(part, SIZE)) return false;
    uid.size = __ask(part, SIZE), uid.sak = 8;
    for (byte at = 0; at < uid.size; at++) uid.uidByte[at] = __ask(part, BYTE, at);
    return __tell(part, TAKE);
  }
  void PICC_HaltA() {}
  void PCD_StopCrypto1() {}
  static PICC_Type PICC_GetType(byte) { return PICC_TYPE_MIFARE_1K; }
  static const __FlashStringHelper *PICC_GetTypeName(byte) { return F("MIFARE 1KB"); }
};
