// Trains the network on clean text: at each place, the word that is there must outscore each of its rivals.
// It is in C because that takes minutes, where JavaScript would take hours. network.mjs writes its input and reads its
// output, and sets the sizes.
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { WINDOW = 2 * REACH * INPUT, IN_ROWS = 6, OUT_ROWS = 5, MAX_RIVALS = 96 };

static float inputs[INPUT_ROWS][INPUT], outputs[OUTPUT_ROWS][OUTPUT], biases[65536];
static float first[HIDDEN][WINDOW], firstBias[HIDDEN], second[OUTPUT][HIDDEN], secondBias[OUTPUT];
// Adagrad's sums, one for each row.
static float inputSums[INPUT_ROWS], outputSums[OUTPUT_ROWS];
static int32_t *sequence, *wordOf, *inputRows, *outputRows, *rivalStarts, *rivals;

static uint64_t seed = 88172645463325252u;
static uint32_t draw(void) { seed ^= seed << 13; seed ^= seed >> 7; seed ^= seed << 17; return seed >> 32; }
static void scatter(float *values, int count, float size) {
  for (int at = 0; at < count; at++) values[at] = size * (draw() / 2147483648.f - 1);
}

static inline float dot(const float *restrict a, const float *restrict b, int count) {
  float sum = 0;
  for (int at = 0; at < count; at++) sum += a[at] * b[at];
  return sum;
}
static inline void add(float *restrict to, const float *restrict from, float times, int count) {
  for (int at = 0; at < count; at++) to[at] += times * from[at];
}

static int32_t *readArray(FILE *file, int32_t *length) {
  if (fread(length, 4, 1, file) != 1) exit(1);
  int32_t *values = malloc(4 * (size_t)*length);
  if (fread(values, 4, *length, file) != (size_t)*length) exit(1);
  return values;
}

// Learns from the place between the items before `left` and those from `right` on, which `word` fills.
static void learn(int left, int right, int word, float rate) {
  float window[WINDOW] = {0}, hidden[HIDDEN], output[OUTPUT];
  int rows[2 * REACH][IN_ROWS];
  for (int slot = 0; slot < 2 * REACH; slot++) {
    int item = sequence[slot < REACH ? left - REACH + slot : right + slot - REACH];
    memcpy(rows[slot], inputRows + IN_ROWS * item, sizeof rows[slot]);
    // Hiding some of the rarer words teaches it to go by endings and classes, as it must on a new subject.
    if (rows[slot][0] > 300 && draw() % 8 == 0) rows[slot][0] = 0;
    for (int row = 0; row < IN_ROWS; row++) add(window + slot * INPUT, inputs[rows[slot][row]], 1, INPUT);
  }
  for (int unit = 0; unit < HIDDEN; unit++) hidden[unit] = fmaxf(0, firstBias[unit] + dot(first[unit], window, WINDOW));
  for (int unit = 0; unit < OUTPUT; unit++) output[unit] = fmaxf(0, secondBias[unit] + dot(second[unit], hidden, HIDDEN));

  int count = rivalStarts[word + 1] - rivalStarts[word] + 1, words[MAX_RIVALS];
  if (count > MAX_RIVALS) count = MAX_RIVALS;
  float sums[MAX_RIVALS][OUTPUT], scores[MAX_RIVALS], slopes[MAX_RIVALS];
  slopes[0] = 0;
  for (int at = 0; at < count; at++) {
    words[at] = at == 0 ? word : rivals[rivalStarts[word] + at - 1];
    memset(sums[at], 0, sizeof sums[at]);
    for (int row = 0; row < OUT_ROWS; row++) add(sums[at], outputs[outputRows[OUT_ROWS * words[at] + row]], 1, OUTPUT);
    scores[at] = biases[words[at]] + dot(sums[at], output, OUTPUT);
    if (at > 0) slopes[0] -= slopes[at] = 1 / (1 + expf(fminf(30, scores[0] - scores[at])));
  }
  // Most places are easy. Learning from a share of those, each for all, saves half of the time.
  float times = -slopes[0] > 2 ? 2 / -slopes[0] : 1;
  if (-slopes[0] < 0.08f) {
    if (draw() / 4294967296.f * 0.08f > -slopes[0]) return;
    times = 0.08f / -slopes[0];
  }

  float outputSlope[OUTPUT] = {0}, hiddenSlope[HIDDEN] = {0}, windowSlope[WINDOW] = {0};
  float size = dot(output, output, OUTPUT) / OUTPUT;
  for (int at = 0; at < count; at++) {
    float slope = slopes[at] * times;
    if (fabsf(slope) < 0.001f) continue;
    add(outputSlope, sums[at], slope, OUTPUT);
    biases[words[at]] -= 0.02f * rate * slope;
    for (int row = 0; row < OUT_ROWS; row++) {
      int index = outputRows[OUT_ROWS * words[at] + row];
      outputSums[index] += slope * slope * size;
      add(outputs[index], output, -0.06f * rate * slope / sqrtf(outputSums[index] + 0.5f), OUTPUT);
    }
  }
  float step = -0.004f * rate;
  for (int unit = 0; unit < OUTPUT; unit++) {
    if (output[unit] == 0) continue;
    add(hiddenSlope, second[unit], outputSlope[unit], HIDDEN);
    add(second[unit], hidden, step * outputSlope[unit], HIDDEN);
    secondBias[unit] += step * outputSlope[unit];
  }
  for (int unit = 0; unit < HIDDEN; unit++) {
    if (hidden[unit] == 0) continue;
    add(windowSlope, first[unit], hiddenSlope[unit], WINDOW);
    add(first[unit], window, step * hiddenSlope[unit], WINDOW);
    firstBias[unit] += step * hiddenSlope[unit];
  }
  for (int slot = 0; slot < 2 * REACH; slot++) {
    float *slope = windowSlope + slot * INPUT, square = dot(slope, slope, INPUT) / INPUT;
    for (int row = 0; row < IN_ROWS; row++) {
      int index = rows[slot][row];
      inputSums[index] += square;
      add(inputs[index], slope, -0.08f * rate / sqrtf(inputSums[index] + 0.02f), INPUT);
    }
  }
}

int main(int count, char **arguments) {
  FILE *in = count == 3 ? fopen(arguments[1], "rb") : NULL, *out = in ? fopen(arguments[2], "wb") : NULL;
  if (!out) return 1;
  int32_t length, words, other;
  sequence = readArray(in, &length);
  wordOf = readArray(in, &other);
  inputRows = readArray(in, &other);
  outputRows = readArray(in, &other);
  rivalStarts = readArray(in, &other);
  rivals = readArray(in, &other);
  int32_t *counts = readArray(in, &words);
  for (int word = 0; word < words; word++) biases[word] = logf(counts[word]);
  scatter(inputs[0], INPUT_ROWS * INPUT, 0.08f);
  scatter(outputs[0], OUTPUT_ROWS * OUTPUT, 0.03f);
  scatter(first[0], HIDDEN * WINDOW, sqrtf(6.f / WINDOW));
  scatter(second[0], OUTPUT * HIDDEN, sqrtf(6.f / HIDDEN));

  // A prime stride visits every place once in each round, in no order that matters.
  int64_t steps = (int64_t)ROUNDS * length;
  for (int64_t done = 0; done < steps; done++) {
    int at = done * 7368787 % length;
    if (sequence[at] == 0) continue;
    int word = wordOf[sequence[at]];
    float rate = fminf(1, 1.5f * (1 - (float)done / steps));
    if (word != 0 && rivalStarts[word] < rivalStarts[word + 1]) learn(at, at + 1, word, rate);
    // Word 0 fills a gap. There is one before every item, so a share of them is enough.
    if (draw() % 10 == 0) learn(at, at, 0, rate);
  }

  fwrite(inputs, sizeof inputs, 1, out);
  fwrite(outputs, sizeof outputs, 1, out);
  fwrite(biases, 4, words, out);
  fwrite(first, sizeof first, 1, out);
  fwrite(firstBias, sizeof firstBias, 1, out);
  fwrite(second, sizeof second, 1, out);
  fwrite(secondBias, sizeof secondBias, 1, out);
  return fclose(out) != 0;
}
