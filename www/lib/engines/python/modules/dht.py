import _board as board


class DHT22:
    def __init__(self, pin):
        self._celsius = self._percent = 0
        board.ask(board.GAUGE, board.DHT_CELSIUS), board.ask(board.GAUGE, board.DHT_PERCENT)

    def measure(self):
        board.wait(0, 270)
        self._celsius = board.ask(board.GAUGE, board.DHT_CELSIUS)
        self._percent = board.ask(board.GAUGE, board.DHT_PERCENT)

    def temperature(self):
        return self._celsius / 100

    def humidity(self):
        return self._percent / 100


class DHT11(DHT22):
    def temperature(self):
        return self._celsius // 100

    def humidity(self):
        return self._percent // 100
