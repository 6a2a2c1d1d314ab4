struct Node {
  static int alive;
  int value;
  Node *next;
  Node(int value = 7, Node *next = NULL) : value(value), next(next) { alive++; }
  ~Node() { alive--; }
};
int Node::alive;

void logged(const char *format, ...) {
  char text[24];
  va_list values;
  va_start(values, format);
  vsnprintf(text, sizeof text, format, values);
  va_end(values);
  P(text);
}
long total(byte count, ...) {
  va_list values;
  va_start(values, count);
  long all = 0;
  while (count--) all += va_arg(values, int);
  return all;
}

void check() {
  Node *list = nullptr;
  for (int n = 0; n < 4; n++) list = new Node(n, list);
  P(Node::alive);
  while (Node *first = list) { P(first->value); list = first->next; delete first; }
  int count = 3;
  Node *many = new Node[count];
  P(many[2].value); P(Node::alive);
  delete[] many;
  P(Node::alive);
  int *one = new int(41), **grid = new int *[2];
  grid[1] = new int[3]{4, 5, 6};
  P(++*one); P(grid[1][2]);
  String *words = new String[2];
  words[1] = "heap";
  P(words[1]);
  char *text = (char *)malloc(4);
  strcpy(text, "abc");
  text = (char *)realloc(text, 8);
  P(strcat(text, "def"));
  free(text);
  P(malloc(30000) == NULL);
  logged("%d %s %ld", 1, "two", 300000L); P(total(3, 1, 2, 3));
}
