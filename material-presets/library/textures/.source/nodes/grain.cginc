// Noises that tile, for the stone, moss and cloth in this folder. Counts are cells along a side.

static float3 chance(float2 cell, float2 count, uint seed) {
  uint2 at = (uint2)(cell - count * floor((cell + 0.5) / count));
  uint n = (at.x * 374761393u) ^ (at.y * 668265263u + seed * 2246822519u + 1u);
  n = (n ^ (n >> 15u)) * 2654435761u;
  n = (n ^ (n >> 13u)) * 3266489917u;
  n ^= n >> 16u;
  return (float3)(uint3(n, n >> 10u, n >> 20u) & 1023u) / 1023;
}

static float slopeFrom(float2 corner, float2 p, float2 count, uint seed) {
  float3 pick = chance(corner, count, seed) - 0.5;
  return dot(pick.xy, p - corner) * 2.4 + pick.z * 0.7;
}

// From about -1 to 1.
static float blobs(float2 uv, float2 count, uint seed) {
  float2 p = uv * count;
  float2 cell = floor(p);
  float2 t = smoothstep(0, 1, p - cell);
  return lerp(
      lerp(slopeFrom(cell, p, count, seed), slopeFrom(cell + float2(1, 0), p, count, seed), t.x),
      lerp(
          slopeFrom(cell + float2(0, 1), p, count, seed), slopeFrom(cell + 1, p, count, seed), t.x),
      t.y);
}

static float clouds(float2 uv, float2 count, int layers, float keep, uint seed) {
  float sum = 0;
  float weight = 0.7;
  for (int i = 0; i < min(layers, 7); i++) {
    sum += weight * blobs(uv + 0.37 * i, count, seed + (uint)i);
    weight *= keep;
    count *= 2;
  }
  return sum;
}

// Scattered round grains: 1 at the middle of each, and 0 between them.
static float grains(float2 uv, float count, float share, uint seed) {
  float2 p = uv * count;
  float3 pick = chance(floor(p), count, seed);
  float radius = 0.18 + 0.2 * frac(pick.z * 7);
  float2 away = (frac(p) - lerp(radius, 1 - radius, pick.xy)) / radius;
  return pick.z < share ? sqrt(saturate(1 - dot(away, away))) : 0;
}
