// Scaling, random numbers and math.h. A function with no body is in maths.rs.

long map(long n, long fromLow, long fromHigh, long toLow, long toHigh) {
  long scaled = (n - fromLow) * (toHigh - toLow);
  return toLow + scaled / (fromHigh - fromLow);
}

#define RAND_MAX 0x7FFF
long __nextRandom(long);
long __randomState = 1, __randState = 1;
void srandom(unsigned long seed) { __randomState = seed; }
void randomSeed(unsigned long seed) { if (seed) srandom(seed); }
void srand(unsigned seed) { __randState = seed; }
int rand() { return (__randState = __nextRandom(__randState)) & RAND_MAX; }
long random() { return __randomState = __nextRandom(__randomState); }
long random(long count) { return count ? random() % count : 0; }
long random(long first, long end) { return first < end ? first + random(end - first) : first; }

#define PI 3.14159265358979
#define M_PI PI
#define M_PI_2 HALF_PI
#define M_PI_4 (PI / 4)
#define FLT_MAX 3.4028235e38
#define FLT_MIN 1.1754944e-38
#define HALF_PI (PI / 2)
#define TWO_PI (PI * 2)
#define EULER 2.71828182845905
#define M_E EULER
#define DEG_TO_RAD 0.0174532925199433
#define RAD_TO_DEG 57.2957795130823
#define INFINITY (1.0 / 0.0)
#define NAN (0.0 / 0.0)
float sqrt(float), sin(float), cos(float), tan(float), asin(float), acos(float), atan(float);
float exp(float), log(float), log10(float), floor(float), ceil(float), trunc(float), roundf(float);
float fabs(float), pow(float, float), __exactPow(float, float), atan2(float, float), fmod(float, float);
#define sqrtf sqrt
#define sinf sin
#define cosf cos
#define expf exp
#define logf log
#define powf pow
#define fabsf fabs
#define floorf floor
#define ceilf ceil
float square(float n) { return n * n; }
float hypot(float a, float b) { return sqrt(a * a + b * b); }
float fmin(float a, float b) { return min(a, b); }
float fmax(float a, float b) { return max(a, b); }
float modf(float n, float *whole) { return n - (*whole = trunc(n)); }
long lround(float n) { return roundf(n); }
long labs(long n) { return abs(n); }
int isnan(float n) { return n != n; }
int isinf(float n) { return (n == INFINITY) - (n == -INFINITY); }
bool isfinite(float n) { return !isnan(n) && !isinf(n); }
float cbrt(float n) { return n < 0 ? -cbrt(-n) : __exactPow(n, 1 / 3.0); }
float sinh(float n) { return (exp(n) - exp(-n)) / 2; }
float cosh(float n) { return (exp(n) + exp(-n)) / 2; }
float tanh(float n) { return 1 - 2 / (exp(2 * n) + 1); }

struct div_t { int quot, rem; };
struct ldiv_t { long quot, rem; };
div_t div(int a, int b) { return {a / b, a % b}; }
ldiv_t ldiv(long a, long b) { return {a / b, a % b}; }
